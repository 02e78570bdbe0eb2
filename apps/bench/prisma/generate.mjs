// Generates the Prisma client, into `generated`. It needs no network and no server.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const cli = createRequire(import.meta.url).resolve('prisma/build/index.js');
const schema = fileURLToPath(new URL('schema.prisma', import.meta.url));

execFileSync(process.execPath, [cli, 'generate', '--schema', schema], {
  stdio: 'inherit',
  // Generating never runs the schema engine, but downloads it unless this names an executable.
  env: { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
});
