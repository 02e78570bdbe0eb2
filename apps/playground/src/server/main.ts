import { servePlayground } from './serve.ts';

const port = process.env.PORT || '5173';
if (!/^\d+$/.test(port) || Number(port) > 65_535) {
  console.error(`PORT must be a number up to 65535, not "${port}".`);
  process.exit(2);
}

const { url } = await servePlayground(Number(port));
console.log(`The playground is at ${url} (Ctrl+C stops it).`);
