// Generates the Prisma clients for each database, into `generated`. It needs no network and no server.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { columnsSchemaFor } from './columns.mjs';
import { namesSchemaFor } from './names.mjs';
import { forPrisma6, loadRustEngineInNode, usesRustEngine } from './prisma6.mjs';
import { schemaFor } from './schema.mjs';

const require = createRequire(import.meta.url);
const cli = require.resolve('prisma/build/index.js');
const { version } = require('prisma/package.json');

// Generating never runs these engines, but downloads them unless each variable names a file.
const NO_DOWNLOADS = {
  CHECKPOINT_DISABLE: '1',
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  PRISMA_QUERY_ENGINE_LIBRARY: cli,
};

const clients = ['postgres', 'mysql', 'sqlite'].flatMap((dialect) => [
  [dialect, schemaFor(dialect)],
  [`${dialect}-columns`, columnsSchemaFor(dialect)],
  [`${dialect}-names`, namesSchemaFor(dialect)],
]);

for (const [name, models] of clients) {
  const folder = new URL(`generated/${name}/`, import.meta.url);
  const file = new URL('schema.prisma', folder);
  const schema = `// Prisma ${version}\n${version.startsWith('6.') ? forPrisma6(models, version) : models}`;
  if (existsSync(new URL('client/client.ts', folder)) && readFileSync(file, 'utf8') === schema) continue;

  console.log(`Generating the Prisma client for ${name}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, schema);
  execFileSync(process.execPath, [cli, 'generate', '--schema', fileURLToPath(file)], {
    stdio: 'pipe',
    env: { ...process.env, ...NO_DOWNLOADS },
  });
  if (usesRustEngine(version)) loadRustEngineInNode(folder);
}
