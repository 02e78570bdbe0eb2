// Generates a Prisma client for each database, into `generated/<dialect>`. It needs no network and no server.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { schemaFor } from './schema.mjs';

const require = createRequire(import.meta.url);
const cli = require.resolve('prisma/build/index.js');
const { version } = require('prisma/package.json');

for (const dialect of ['postgres', 'mysql', 'sqlite']) {
  const folder = new URL(`generated/${dialect}/`, import.meta.url);
  const file = new URL('schema.prisma', folder);
  const schema = `// Prisma ${version}\n${schemaFor(dialect)}`;
  if (existsSync(new URL('client/client.ts', folder)) && readFileSync(file, 'utf8') === schema) continue;

  console.log(`Generating the Prisma client for ${dialect}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, schema);
  execFileSync(process.execPath, [cli, 'generate', '--schema', fileURLToPath(file)], {
    stdio: 'pipe',
    // Generating never runs the schema engine, but downloads it unless this names an executable.
    env: { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
}
