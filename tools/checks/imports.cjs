// The direction of imports, for dependency-cruiser. docs/architecture.md explains it.

const { readdirSync, readFileSync } = require('node:fs');

const CORE = '^packages/core/src';

/** What each folder of core may import, beside itself. */
const BASE = ['errors', 'text', 'query', 'schema', 'values'];
const LAYERS = {
  errors: ['text'],
  text: ['errors', 'query'],
  query: ['errors', 'schema'],
  schema: ['errors', 'query', 'values'],
  values: ['errors', 'query'],
  paging: BASE,
  syntaxes: [...BASE, 'paging'],
  bind: [...BASE, 'paging', 'syntaxes'],
  response: [...BASE, 'paging', 'syntaxes'],
  facets: [...BASE, 'paging'],
  adapter: [...BASE, 'paging', 'facets'],
};

/** What each adapter may import, beside core: the packages that its manifest depends on. */
const PACKAGES = Object.fromEntries(
  readdirSync('packages')
    .map((name) => [name, JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'))])
    .filter(([name, manifest]) => name !== 'core' && !manifest.private)
    .map(([name, { dependencies = {} }]) => [name, Object.keys(dependencies).flatMap(workspaceName)]),
);

function workspaceName(dependency) {
  return dependency.startsWith('@wherekit/') ? [dependency.slice('@wherekit/'.length)] : [];
}

/** The built-in syntaxes, and the files of a syntax that only `print` or `suggest` may bundle. */
const SYNTAXES = `${CORE}/syntaxes/conventions/`;
const PRINTERS = `${SYNTAXES}[^/]+/printer\\.ts$|${CORE}/syntaxes/printers\\.ts$`;
const COMPLETERS = `${SYNTAXES}[^/]+/completions\\.ts$|${CORE}/syntaxes/completers\\.ts$`;

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    rule('no-cycle', {}, { circular: true }),
    rule('core-has-no-dependencies', { path: CORE }, { pathNot: CORE }),
    rule('packages-know-no-app', { path: '^packages/' }, { path: '^apps/' }),
    rule(
      'no-source-imports-the-testkit',
      { path: '^(?:apps|packages)/(?!testkit/)[^/]+/src/' },
      { path: '^packages/testkit/' },
    ),
    rule(
      'only-through-entry-points',
      { path: '^((?:packages|apps)/[^/]+)/' },
      { path: '^packages/(?!testkit/)[^/]+/src/', pathNot: ['^$1/', '/index\\.ts$'] },
    ),
    rule(
      'adapters-know-no-syntax',
      { path: `^packages/(?:${Object.keys(PACKAGES).join('|')})/src/` },
      { path: `${CORE}/(?:syntaxes|print)/` },
    ),
    rule(
      'bind-knows-no-engine',
      { path: `${CORE}/bind/` },
      { path: `${CORE}/syntaxes/(?:expressions|flat|trees)/` },
    ),
    rule(
      'engines-know-no-syntax',
      { path: CORE, pathNot: [SYNTAXES, `${CORE}/syntaxes/(?:index|default|printers|completers)\\.ts$`] },
      { path: [SYNTAXES, `${CORE}/syntaxes/index\\.ts$`] },
    ),
    rule(
      'syntaxes-know-no-other-syntax',
      { path: `${SYNTAXES}([^/]+)` },
      // Elasticsearch's `query_string` is Lucene.
      { path: SYNTAXES, pathNot: [`${SYNTAXES}$1/`, `${SYNTAXES}lucene/reader\\.ts$`] },
    ),
    rule('only-print-imports-printers', { pathNot: [`${CORE}/print/`, PRINTERS] }, { path: PRINTERS }),
    rule(
      'only-suggest-imports-completers',
      { pathNot: [`${CORE}/suggest/`, COMPLETERS] },
      { path: COMPLETERS },
    ),
    rule(
      'core-printers',
      { path: PRINTERS },
      { path: CORE, pathNot: `${CORE}/(?:${[...BASE, 'syntaxes', 'print'].join('|')})/` },
    ),
    rule(
      'core-completers',
      { path: COMPLETERS },
      { path: CORE, pathNot: `${CORE}/(?:${[...BASE, 'syntaxes', 'suggest'].join('|')})/` },
    ),
    ...Object.entries(LAYERS).map(([folder, allowed]) =>
      rule(
        `core-${folder}`,
        { path: `${CORE}/${folder}/`, pathNot: [PRINTERS, COMPLETERS] },
        // A query records the syntax that read it, so it may import the types that a syntax is made of.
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
        { path: `^packages/${name}/src/` },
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
