import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build, type InlineConfig, preview } from 'vite';
import { COMPILE_PATH } from '../search/outputs.ts';
import { compileEndpoint } from './endpoint.ts';

const HOST = '127.0.0.1';
// CodeMirror writes its styles into the page.
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

export interface Playground {
  readonly url: string;
  close(): Promise<void>;
}

/** Bundles the page into `outDir`, and serves it on loopback. If the port is taken, it takes the next. */
export async function servePlayground(port: number, outDir = 'dist'): Promise<Playground> {
  const config: InlineConfig = {
    root: fileURLToPath(new URL('../..', import.meta.url)),
    configFile: false,
    logLevel: 'warn',
    // The data is in the bundle.
    build: { outDir, emptyOutDir: true, chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    preview: { host: HOST, port, cors: false, headers: { 'content-security-policy': POLICY } },
    plugins: [
      {
        name: 'compile',
        configurePreviewServer: ({ middlewares }) => void middlewares.use(COMPILE_PATH, compileEndpoint),
      },
    ],
  };
  await build(config);
  const server = await preview(config);
  return {
    url: `http://${HOST}:${(server.httpServer.address() as AddressInfo).port}/`,
    close: () => server.close(),
  };
}
