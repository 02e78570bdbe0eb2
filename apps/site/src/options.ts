import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

export interface Options {
  /** The path at which the site is served, with a slash at each end. */
  readonly base: string;
  readonly outDir: string;
  /** Set where the site is to be served once it is built. */
  readonly port: number | undefined;
}

const DIST = fileURLToPath(new URL('../dist', import.meta.url));

function baseOf(path: string): string {
  const parts = path.split('/').filter(Boolean);
  if (parts.some((part) => !/^[\w~@-][\w.~@-]*$/.test(part)))
    throw new Error(`The base must be a path such as /wherekit/, not "${path}".`);
  return ['', ...parts, ''].join('/');
}

/** The build empties its folder, so it takes none that holds anything but an earlier build. */
function outDirOf(path: string): string {
  if (existsSync(path) && readdirSync(path).length > 0 && !existsSync(join(path, 'hashmap.json')))
    throw new Error(`${path} has other files in it. Give --out a new or empty folder.`);
  return path;
}

function portOf(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new Error(`PORT must be a number up to 65535, not "${text}".`);
  return Number(text);
}

export function readOptions(args: string[], env: NodeJS.ProcessEnv): Options {
  const { values } = parseArgs({
    args,
    options: { base: { type: 'string' }, out: { type: 'string' }, serve: { type: 'boolean' } },
  });
  return {
    base: baseOf(values.base ?? env.SITE_BASE ?? '/'),
    outDir: values.out === undefined ? DIST : outDirOf(resolve(values.out)),
    port: values.serve ? portOf(env.PORT || '5173') : undefined,
  };
}
