// What differs when the tests run on Prisma 6. They use its query compiler, or its Rust engine with PRISMA_ENGINE=rust.
// The native build of that engine is a download, so they take its WebAssembly build, which comes in the package.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

export function usesRustEngine(version) {
  return version.startsWith('6.') && process.env.PRISMA_ENGINE === 'rust';
}

/** A schema for Prisma 7, as that version of Prisma 6 needs it. */
export function forPrisma6(schema, version) {
  const withUrl = schema.replace('datasource db {', '$&\n  url = env("DATABASE_URL")');
  if (!usesRustEngine(version)) return withUrl.replace('generator client {', '$&\n  engineType = "client"');
  const generator = 'provider = "prisma-client-js"\n  output = "./engine"\n  previewFeatures = ["views"]';
  return withUrl.replace(/generator client \{.*?\}/s, `generator client {\n  ${generator}\n}`);
}

/** Lets Node load the generated client's WebAssembly engine, from the file that the tests import. */
export function loadRustEngineInNode(folder) {
  const client = new URL('engine/wasm.js', folder);
  const fromFile =
    "{ default: { default: new WebAssembly.Module(require('fs').readFileSync(__dirname + '/query_engine_bg.wasm')) } }";
  writeFileSync(
    client,
    readFileSync(client, 'utf8').replace("await import('#wasm-engine-loader')", fromFile),
  );
  writeFileSync(
    new URL('engine/node.mjs', folder),
    `import { createRequire } from 'node:module';\nexport const { PrismaClient, Prisma } = createRequire(import.meta.url)('./wasm.js');\n`,
  );
  writeFileSync(new URL('engine/node.d.mts', folder), "export * from './index.js';\n");
  mkdirSync(new URL('client', folder));
  writeFileSync(new URL('client/client.ts', folder), "export * from '../engine/node.mjs';\n");
}
