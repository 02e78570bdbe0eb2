import { readFileSync } from 'node:fs';
import { InputError } from '../input-error.ts';

/**
 * Tells the encoding by the BOM. Without one, the first character is ASCII, so in UTF-16 one of its two bytes is zero.
 */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function decoderFor(start: Uint8Array): TextDecoder {
  return new TextDecoder(encodingOf(start), { fatal: true });
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is neither UTF-8 nor UTF-16. Save it as UTF-8',
};

function unreadable(source: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot read ${source}: ${CAUSES[code] ?? message}.`);
}

/** A whole file in UTF-8 or UTF-16, with no BOM and with plain line ends. */
export function readTextFile(path: string): string {
  try {
    const bytes = readFileSync(path);
    return decoderFor(bytes).decode(bytes).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** A stream in UTF-8 or UTF-16, piece by piece. */
export async function* readTextStream(bytes: AsyncIterable<Buffer>, source: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let start: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of bytes) {
      if (decoder) {
        yield decoder.decode(chunk, { stream: true });
        continue;
      }
      start = Buffer.concat([start, chunk]);
      if (start.length < 2) continue;
      decoder = decoderFor(start);
      yield decoder.decode(start, { stream: true });
    }
    yield decoder ? decoder.decode() : decoderFor(start).decode(start);
  } catch (error) {
    throw unreadable(source, error);
  }
}
