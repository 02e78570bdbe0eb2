// Compares the built declarations with the reports under api/. With --write, it rewrites the reports.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { entryPoints } from '../../scripts/published.mjs';
import { root, run, say } from '../../scripts/workspace.mjs';

const committed = join(root, 'api');
const scratch = mkdtempSync(join(tmpdir(), 'wherekit-api-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const commentPrinter = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });

function configFor({ folder, types }) {
  const silent = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            module: 'NodeNext',
            target: 'ES2022',
            strict: true,
            skipLibCheck: true,
            types: [],
          },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

function parse(text) {
  return ts.createSourceFile('report.d.ts', text, ts.ScriptTarget.Latest);
}

// Of all the comments in API Extractor's report, only the marks `// @internal` are kept.
function printWithMarks(code) {
  const markOnly = (comment) => (/^ *\/\/ @internal\b/.test(comment) ? '// @internal' : '');
  const stripped = code.replace(/\/\*\*[\s\S]*?\*\//g, '').replace(/^ *\/\/.*/gm, markOnly);
  return commentPrinter.printFile(parse(stripped));
}

// API Extractor leaves out `declare module`, which is how Knex and Mongoose get `whereSearch`.
function augmentationsOf({ types }) {
  const file = parse(readFileSync(types, 'utf8'));
  return file.statements
    .filter((node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name))
    .map((node) => `${printer.printNode(ts.EmitHint.Unspecified, node, file)}\n`);
}

function reportOn(entry, compilerState) {
  const { succeeded } = Extractor.invoke(configFor(entry), {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      if (message.category === 'console') message.handled = true;
    },
  });
  if (!succeeded) throw new Error(`API Extractor could not read ${entry.specifier}.`);
  const [, code] = readFileSync(join(scratch, 'report.api.md'), 'utf8').match(/```ts([\s\S]*)```/);
  const declarations = [printWithMarks(code), ...augmentationsOf(entry)].join('');
  return `# ${entry.specifier}\n\nWritten by \`npm run api\`.\n\n\`\`\`ts\n${declarations}\`\`\`\n`;
}

if (!entryPoints.every(({ types }) => existsSync(types))) {
  say('The packages are not built. Run `npm run build`.');
  process.exit(1);
}

const compilerState = CompilerState.create(configFor(entryPoints[0]), {
  additionalEntryPoints: entryPoints.map(({ types }) => types),
});
const reports = entryPoints.map((entry) => [
  `${entry.specifier.replace('@wherekit/', '').replaceAll('/', '-')}.md`,
  reportOn(entry, compilerState),
]);

const target = process.argv.includes('--write') ? committed : join(scratch, 'api');
mkdirSync(target, { recursive: true });
for (const name of readdirSync(target)) rmSync(join(target, name));
for (const [name, text] of reports) writeFileSync(join(target, name), text);

const diff = ['--no-pager', 'diff', '--no-index', '--ignore-cr-at-eol', '--exit-code', committed, target];
if (run('git', diff) !== 0) {
  say('The public API differs from api/. If that is meant, run `npm run api` and add a changeset.');
  process.exitCode = 1;
}
