// Generates the Prisma clients for each database, into `generated`. It needs no network and no server.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { columnsSchemaFor } from './columns.mjs';
import { schemaFor } from './schema.mjs';

const require = createRequire(import.meta.url);
const cli = require.resolve('prisma/build/index.js');
const { version } = require('prisma/package.json');

const clients = ['postgres', 'mysql', 'sqlite'].flatMap((dialect) => [
  [dialect, schemaFor(dialect)],
  [`${dialect}-columns`, columnsSchemaFor(dialect)],
]);

for (const [name, models] of clients) {
  const folder = new URL(`generated/${name}/`, import.meta.url);
  const file = new URL('schema.prisma', folder);
  const schema = `// Prisma ${version}\n${models}`;
  if (existsSync(new URL('client/client.ts', folder)) && readFileSync(file, 'utf8') === schema) continue;

  console.log(`Generating the Prisma client for ${name}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, schema);
  execFileSync(process.execPath, [cli, 'generate', '--schema', fileURLToPath(file)], {
    stdio: 'pipe',
    // Generating never runs the schema engine, but downloads it unless this names an executable.
    env: { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
}
