// The reader of Prisma's schema language goes inside the one-package install. As a dependency, its polyfills would add
// about 80 packages for the users of every ORM.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The libraries' dependencies that the root has only for its build. */
export const INLINED = ['@loancrate/prisma-schema-parser'];

const THEIR_DEPENDENCIES = ['catch-unknown', 'no-case', 'lower-case', 'tslib'];
// Node has had `Error.cause` since 16.9.
const POLYFILL = 'error-cause/auto';

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

const plugin = {
  name: 'inlined',
  resolveId: (id) => (id === POLYFILL ? `\0${POLYFILL}` : undefined),
  load: (id) => (id === `\0${POLYFILL}` ? '' : undefined),
  generateBundle(_, chunks) {
    const modules = Object.values(chunks).flatMap(({ moduleIds = [] }) => moduleIds);
    const folders = modules.flatMap((id) => id.match(/^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/) ?? []);
    const source = [...new Set(folders)].map(licenceOf).join('\n');
    if (source) this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
  },
};

/** Options for tsdown. */
export const inlining = {
  deps: { onlyBundle: [...INLINED, ...THEIR_DEPENDENCIES] },
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  plugins: [plugin],
};
