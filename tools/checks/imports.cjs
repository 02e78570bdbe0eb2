// The direction of imports, for dependency-cruiser. docs/architecture.md explains it.

const CORE = '^packages/core/src';

/** What each folder of core may import, beside itself. */
const BASE = ['errors', 'text', 'query', 'schema', 'values'];
const LAYERS = {
  errors: ['text'],
  text: ['errors', 'query'],
  query: ['errors', 'schema'],
  schema: ['errors', 'query'],
  values: ['errors', 'query'],
  paging: BASE,
  syntaxes: [...BASE, 'paging'],
  bind: [...BASE, 'paging', 'syntaxes'],
  response: [...BASE, 'paging', 'syntaxes'],
  adapter: [...BASE, 'paging'],
};

/** What each package may import, beside core. */
const PACKAGES = {
  memory: [],
  sql: [],
  knex: ['sql'],
  kysely: ['sql'],
  typeorm: ['sql'],
  prisma: [],
  mongoose: [],
};

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    rule('no-cycle', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    rule('core-has-no-dependencies', { path: CORE }, { pathNot: CORE }),
    rule('packages-know-no-app', { path: '^packages/' }, { path: '^apps/' }),
    rule(
      'only-through-entry-points',
      { path: '^((?:packages|apps)/[^/]+)/' },
      { path: '^packages/(?!testkit/)[^/]+/src/', pathNot: ['^$1/', '/index\\.ts$'] },
    ),
    rule(
      'adapters-know-no-syntax',
      { path: `^packages/(?:${Object.keys(PACKAGES).join('|')})/` },
      { path: `${CORE}/(?:syntaxes|print)/` },
    ),
    rule(
      'bind-knows-no-convention',
      { path: `${CORE}/bind/` },
      { path: `${CORE}/syntaxes/(?:conventions|flat|trees)/` },
    ),
    ...Object.entries(LAYERS).map(([folder, allowed]) =>
      rule(
        `core-${folder}`,
        { path: `${CORE}/${folder}/` },
        // A query names the request that it came from, as a type.
        {
          path: CORE,
          pathNot: `${CORE}/(?:${[folder, ...allowed].join('|')})/`,
          ...(folder === 'query' && { dependencyTypesNot: ['type-only'] }),
        },
      ),
    ),
    ...Object.entries(PACKAGES).map(([name, allowed]) =>
      rule(
        `package-${name}`,
        { path: `^packages/${name}/` },
        { path: '^packages/', pathNot: `^packages/(?:${[name, 'core', ...allowed].join('|')})/` },
      ),
    ),
  ],
  options: {
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test(?:-d)?\\.ts$|/generated/' },
  },
};
