import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readDataFile } from '../files/data.ts';
import { InputError } from '../input-error.ts';
import { KEYS } from './settings.ts';

/** One value, as it was written in a file, a variable or a flag. */
export interface Given {
  readonly key: string;
  readonly value: unknown;
  readonly source: string;
}

const OPTIONS = {
  config: { type: 'string' },
  host: { type: 'string' },
  port: { type: 'string' },
  schemas: { type: 'string' },
  set: { type: 'string', multiple: true },
} as const;

function parseFlags(args: readonly string[]) {
  try {
    // Go programs also take a long flag with one dash.
    return parseArgs({ args: args.map((arg) => arg.replace(/^-config\b/, '--config')), options: OPTIONS })
      .values;
  } catch (error) {
    throw new InputError((error as Error).message);
  }
}

export function fromFlags(args: readonly string[]): { file: string | undefined; given: Given[] } {
  const { config, host, port, schemas, set = [] } = parseFlags(args);
  const given = set.map((pair): Given => {
    const at = pair.indexOf('=');
    if (at < 1) throw new InputError('--set takes key=value, such as cache.enabled=false.');
    return { key: pair.slice(0, at), value: pair.slice(at + 1), source: '--set' };
  });
  given.push(
    { key: 'server.host', value: host, source: '--host' },
    { key: 'server.port', value: port, source: '--port' },
    { key: 'schemas.directory', value: schemas, source: '--schemas' },
    { key: 'schemas.loadFromFiles', value: schemas && true, source: '--schemas' },
  );
  return { file: config, given: given.filter(({ value }) => value !== undefined) };
}

export function fromEnvironment(environment: NodeJS.ProcessEnv): Given[] {
  return KEYS.flatMap((key) => {
    const source = `RSEARCH_${key.replaceAll('.', '_').toUpperCase()}`;
    return environment[source] ? [{ key, value: environment[source], source }] : [];
  });
}

/** The file that rsearch would read when none is named. */
export function findConfigFile(): string | undefined {
  return ['.', '/etc/rsearch', join(homedir(), '.rsearch')]
    .flatMap((folder) => [join(folder, 'config.yaml'), join(folder, 'config.yml')])
    .find((file) => existsSync(file));
}

export function fromFile(source: string): Given[] {
  const flatten = (value: unknown, path: string): Given[] => {
    if (value === null || value === undefined) return [];
    const isSection = !path || KEYS.some((key) => key.toLowerCase().startsWith(`${path.toLowerCase()}.`));
    if (!isSection) return [{ key: path, value, source }];
    if (typeof value !== 'object' || Array.isArray(value))
      throw new InputError(`${source}: ${path || 'the file'} must hold keys with values.`);
    return Object.entries(value).flatMap(([name, inner]) => flatten(inner, path ? `${path}.${name}` : name));
  };
  return flatten(readDataFile(source), '');
}
