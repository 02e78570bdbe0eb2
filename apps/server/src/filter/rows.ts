import { InputError } from '../input-error.ts';
import type { Json } from '../schemas/json.ts';
import type { RecordText } from './records.ts';

const STRING_OR_EXTENSION = /"(?:[^"\\]|\\.)*"|NaN|Infinity|,(?=\s*[\]}])/g;
const EXTENSIONS: Readonly<Record<string, string>> = { NaN: 'null', Infinity: '1e999', ',': '' };

/** Also reads what Python writes for a number that is not finite, and a comma that an edit left before a bracket. */
function parseJson(text: string): Json {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(text.replace(STRING_OR_EXTENSION, (token) => EXTENSIONS[token] ?? token));
  }
}

export function rowOf({ text, line, row }: RecordText, source: string): Json {
  try {
    return row ?? parseJson(text);
  } catch (error) {
    throw new InputError(`${source}, line ${line}: ${(error as Error).message.replace(/\p{Cc}/gu, ' ')}.`);
  }
}

const LONG_NUMBER = /[\d.]{16}/;
const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?[\d.]+(?:e[+-]?\d+)?/gi;

/**
 * If a double might round one of the row's numbers, this replaces each top-level number with the digits that were
 * written.
 */
export function withExactNumbers(row: Json, text: string): Json {
  if (!LONG_NUMBER.test(text)) return row;
  const quoted = parseJson(
    text.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? token : `"${token}"`)),
  );
  return Object.fromEntries(
    Object.entries(row).map(([key, value]) => [key, Number.isFinite(value) ? quoted[key] : value]),
  );
}
