import { isAscii } from 'node:buffer';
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
  Z_BUF_ERROR: 'its gzip data is cut short',
  Z_DATA_ERROR: 'its gzip data is damaged',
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

export interface TextOptions {
  readonly encoding?: string | undefined;
  /** With this, text that is neither UTF-8 nor JSON is read as Windows-1252, in which Excel saves a plain CSV. */
  readonly warn?: (message: string) => void;
}

function isUtf8Start(bytes: Buffer, isWhole: boolean): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: !isWhole });
    return true;
  } catch {
    return false;
  }
}

/** A stream of text, piece by piece. */
export async function* readTextStream(
  bytes: AsyncIterable<Buffer>,
  source: string,
  { encoding, warn }: TextOptions = {},
): AsyncGenerator<string> {
  let decoder = encoding === undefined ? undefined : new TextDecoder(encoding, { fatal: true });
  let held: Buffer = Buffer.alloc(0);
  let isStart = true;

  /** ASCII reads alike in UTF-8 and Windows-1252, so the choice waits for the first other character. */
  function decodeHeld(isLast: boolean): string {
    if (isStart) {
      if (held.length < 2 && !isLast) return '';
      isStart = false;
      const isJson = /^\s*[[{]/.test(held.toString('latin1', 0, 1024));
      if (!warn || isJson || encodingOf(held) !== 'utf-8') decoder = decoderFor(held);
    }
    if (!decoder && !isAscii(held)) {
      const mayBeCut = !isLast && (held.at(-1) ?? 0) > 127 && held.length < 2 ** 20;
      if (mayBeCut) return '';
      decoder = new TextDecoder(isUtf8Start(held, isLast) ? 'utf-8' : 'windows-1252', { fatal: true });
      if (decoder.encoding !== 'utf-8')
        warn?.(`${source} is not UTF-8, so it is read as Windows-1252. If it is not that, give --encoding.`);
    }
    const text = decoder ? decoder.decode(held, { stream: true }) : held.toString('latin1');
    held = Buffer.alloc(0);
    return text;
  }

  try {
    for await (const chunk of bytes) {
      if (!decoder) held = Buffer.concat([held, chunk]);
      yield decoder ? decoder.decode(chunk, { stream: true }) : decodeHeld(false);
    }
    if (!decoder) yield decodeHeld(true);
    if (decoder) yield decoder.decode();
  } catch (error) {
    const isMisnamed =
      encoding && (error as NodeJS.ErrnoException).code === 'ERR_ENCODING_INVALID_ENCODED_DATA';
    throw unreadable(source, isMisnamed ? new Error(`it is not in ${encoding}`) : error);
  }
}
