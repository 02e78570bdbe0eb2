import { InputError } from '../input-error.ts';
import { type Config, KEYS, type Key, SETTINGS } from './settings.ts';
import { findConfigFile, fromEnvironment, fromFile, fromFlags } from './sources.ts';

export interface LoadedConfig {
  readonly config: Config;
  readonly warnings: readonly string[];
}

/** Flags win over variables, variables over the file, and the file over the defaults. */
export function loadConfig(args: readonly string[], environment: NodeJS.ProcessEnv): LoadedConfig {
  const flags = fromFlags(args);
  const file = flags.file ?? findConfigFile();
  const given = [
    ...(file === undefined ? [] : fromFile(file)),
    ...fromEnvironment(environment),
    ...flags.given,
  ];

  const values: Record<string, unknown> = Object.fromEntries(
    KEYS.map((key) => [key, SETTINGS[key].byDefault]),
  );
  const sources = new Map<Key, string>();
  const warnings: string[] = [];
  for (const { key: written, value, source } of given) {
    const key = KEYS.find((each) => each.toLowerCase() === written.toLowerCase());
    if (!key) {
      const problem = `${source}: ${written} is not a setting`;
      // rsearch ignores unknown keys, so a config file only gets a warning. A misspelt key under security.auth is an
      // error, because it could leave the service open.
      if (source !== file || /^security\.auth/i.test(written)) throw new InputError(`${problem}.`);
      warnings.push(`${problem}, and has no effect.`);
      continue;
    }
    values[key] = SETTINGS[key].read(value);
    // The value is not shown, as it may be a secret.
    if (values[key] === undefined)
      throw new InputError(`${source}: ${key} must be ${SETTINGS[key].expected}.`);
    sources.set(key, source);
  }
  if (!sources.has('schemas.loadFromFiles'))
    values['schemas.loadFromFiles'] = sources.has('schemas.directory');

  const config = values as Config;
  const hasKeys = config['security.auth.apiKeys'].length > 0;
  if (config['security.auth.enabled'] && !hasKeys) {
    const source = sources.get('security.auth.enabled');
    throw new InputError(`${source}: security.auth.enabled needs at least one of security.auth.apiKeys.`);
  }
  if (hasKeys && !config['security.auth.enabled'])
    warnings.push('security.auth.apiKeys has no effect until security.auth.enabled is true.');
  return { config, warnings };
}
