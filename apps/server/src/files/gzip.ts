import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';

// How other packed files start, in hexadecimal.
const OTHER_PACKINGS: readonly (readonly [start: RegExp, cause: string])[] = [
  [/^(?:504b0304|d0cf11e0)/, 'it is a workbook or a ZIP file. Save it as CSV, or unpack it'],
  [/^(?:28b52ffd|fd377a58|425a683.314159)/, 'it is packed, but not with gzip. Unpack it first'],
];
const LONGEST_START = 7;

/** The bytes of a stream, unpacked if they are gzip. The name is no guide, as a browser may unpack a file and keep it. */
export async function* unpacked(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const chunks = bytes[Symbol.asyncIterator]();
  let start: Buffer = Buffer.alloc(0);
  while (start.length < LONGEST_START) {
    const { value, done } = await chunks.next();
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield start;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  const hex = start.toString('hex', 0, LONGEST_START);
  const [, cause] = OTHER_PACKINGS.find(([pattern]) => pattern.test(hex)) ?? [];
  if (cause) throw new Error(cause);
  if (!hex.startsWith('1f8b')) return yield* whole();
  // A failure of either stream is thrown by the loop that reads the last one.
  yield* pipeline(
    Readable.from(whole(), { objectMode: false }),
    createGunzip({ chunkSize: 65_536 }),
    () => {},
  );
}
