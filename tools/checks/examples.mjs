// Checks that every export has TSDoc with an example, and that those examples and the docs' ```ts blocks compile.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { entryPoints, libraries, packages } from '../../scripts/published.mjs';
import { root, say } from '../../scripts/workspace.mjs';
import { examplesIn, fencedBlocks, freeNames } from './examples/blocks.mjs';

const folder = join(root, 'tools/checks/examples');

if (!existsSync(join(root, 'packages/prisma/prisma/generated/postgres/client/client.ts'))) {
  say('The examples need the generated Prisma client. Run `npm run build` first.');
  process.exit(1);
}

/** Where a block's other imports are looked for: the ORMs and drivers, the web frameworks, and `mongodb`. */
const IMPORT_ROOTS = [
  ...libraries.map((library) => library.folder),
  join(root, 'apps/recipes'),
  realpathSync(join(root, 'packages/mongoose/node_modules/mongoose')),
];

const config = ts.getParsedCommandLineOfConfigFile(join(folder, 'tsconfig.json'), {}, ts.sys);
const { options } = config;
for (const { rootSpecifier, source } of entryPoints) options.paths[rootSpecifier] = [source];

const faults = [];
function fault(file, { line, character }, message) {
  faults.push(`${relative(root, file)}:${line + 1}:${character + 1}: ${message}`);
}
function faultAt(node, message) {
  const source = node.getSourceFile();
  fault(source.fileName, source.getLineAndCharacterOfPosition(node.getStart()), message);
}

/** Each block's code and real file, by the name of the module that stands for it. */
const blocks = new Map();
function addBlock(file, code) {
  blocks.set(join(folder, `block-${blocks.size}.ts`), { file, code: `${code};export {};` });
}

const host = ts.createCompilerHost(options);
const { getSourceFile } = host;
const parsed = new Map();
host.getSourceFile = (name, version) => {
  const block = blocks.get(resolve(name));
  if (block) return ts.createSourceFile(name, block.code, version);
  if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version));
  return parsed.get(name);
};
const resolutions = ts.createModuleResolutionCache(root, host.getCanonicalFileName, options);
host.resolveModuleNameLiterals = (literals, importer, _reference, _options, source) =>
  literals.map((literal) => {
    const mode = ts.getModeForUsageLocation(source, literal, options);
    const from = (file) =>
      ts.resolveModuleName(literal.text, file, options, host, resolutions, undefined, mode);
    if (!resolve(importer).startsWith(folder + sep) || literal.text.startsWith('.')) return from(importer);
    const found = IMPORT_ROOTS.map((importRoot) => from(join(importRoot, 'index.ts')));
    return found.find(({ resolvedModule }) => resolvedModule) ?? found[0];
  });

/** What each entry point exports. The examples' imports depend on it, so it is read before they are added. */
function readExports() {
  const rootNames = entryPoints.map(({ source }) => source);
  const program = ts.createProgram({ rootNames, options, host });
  const checker = program.getTypeChecker();
  const exported = entryPoints.flatMap((entry) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry.source)))
      .map((alias) => {
        const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
        const [declaration] = symbol.declarations ?? alias.declarations;
        const lacks = (what) => faultAt(declaration, `"${alias.name}" of ${entry.specifier} has no ${what}.`);
        if (symbol.getDocumentationComment(checker).length === 0) lacks('TSDoc description');
        const tags = symbol.getJsDocTags(checker).map(({ name }) => name);
        if (!tags.includes('example') && !tags.includes('internal')) lacks('@example');
        return {
          ...entry,
          name: alias.name,
          isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
          file: resolve(declaration.getSourceFile().fileName),
        };
      }),
  );
  const isOurs = ({ fileName }) =>
    libraries.some((library) => resolve(fileName).startsWith(join(library.folder, 'src') + sep));
  return { exported, sources: program.getSourceFiles().filter(isOurs) };
}

/**
 * Imports the names that an example uses. If several packages export a name, such as `paginate`, the example's own file
 * wins, then its package, then core.
 */
function importsFor(code, file, exported) {
  const preferences = [
    (candidate) => candidate.file === file,
    (candidate) => file.startsWith(candidate.folder + sep),
    (candidate) => candidate.specifier.startsWith('@wherekit/core'),
    () => true,
  ];
  return freeNames(code)
    .flatMap((name) => {
      const candidates = exported.filter((candidate) => candidate.name === name);
      return preferences.flatMap((prefers) => candidates.filter(prefers)).slice(0, 1);
    })
    .map(
      ({ name, isValue, specifier }) => `;import ${isValue ? '' : 'type '}{ ${name} } from '${specifier}';`,
    )
    .join('');
}

const { exported, sources } = readExports();
for (const source of sources) {
  const file = resolve(source.fileName);
  for (const example of examplesIn(source)) {
    if (!example.blocks.some((code) => code.trim()))
      fault(file, { line: example.line, character: 0 }, 'This @example has no code in a ```ts block.');
    for (const code of example.blocks) addBlock(file, code + importsFor(code, file, exported));
  }
}
const exampleCount = blocks.size;

const pages = [
  join(root, 'README.md'),
  join(root, 'CONTRIBUTING.md'),
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => join(root, 'docs', name)),
  ...packages.map((published) => join(published.folder, 'README.md')),
].filter((file) => file.endsWith('.md') && existsSync(file));
for (const file of pages) for (const code of fencedBlocks(readFileSync(file, 'utf8'))) addBlock(file, code);

const rootNames = [...config.fileNames, ...blocks.keys()];
const program = ts.createProgram({
  rootNames: [...rootNames, ...entryPoints.map(({ source }) => source)],
  options,
  host,
});
const diagnostics = [
  ...config.errors,
  ...program.getOptionsDiagnostics(),
  ...rootNames
    .map((name) => program.getSourceFile(name))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]),
];
for (const { file, start, code, messageText } of diagnostics) {
  const message = `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  if (!file) faults.push(message);
  else {
    const real = blocks.get(resolve(file.fileName))?.file ?? file.fileName;
    fault(real, file.getLineAndCharacterOfPosition(start), message);
  }
}

for (const message of faults) console.error(message);
say(
  `${exported.length} exports, ${exampleCount} examples and ${blocks.size - exampleCount} blocks in the docs: ${faults.length} faults.`,
);
process.exitCode = faults.length === 0 ? 0 : 1;
