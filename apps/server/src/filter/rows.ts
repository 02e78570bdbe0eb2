import { InputError } from '../input-error.ts';
import { isObject, type Json } from '../schemas/json.ts';
import type { RecordText } from './records.ts';

export function rowOf({ text, line }: RecordText, source: string): Json {
  let row: unknown;
  try {
    row = JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\p{Cc}/gu, ' ');
    throw new InputError(
      `${source}, line ${line}: ${cause}. Give one JSON object on each line, or one array of them.`,
    );
  }
  if (!isObject(row)) throw new InputError(`${source}, line ${line}: a row must be a JSON object.`);
  return row;
}

const LONG_NUMBER = /[\d.]{16}/;
const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?[\d.]+(?:e[+-]?\d+)?/gi;

/**
 * If a double might round one of the row's numbers, this replaces each top-level number with the digits that were
 * written.
 */
export function withExactNumbers(row: Json, text: string): Json {
  if (!LONG_NUMBER.test(text)) return row;
  const quoted: Json = JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? token : `"${token}"`)),
  );
  return Object.fromEntries(
    Object.entries(row).map(([key, value]) => [key, typeof value === 'number' ? quoted[key] : value]),
  );
}
