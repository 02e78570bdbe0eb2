import { parse } from 'yaml';
import { InputError } from '../input-error.ts';
import { readTextFile } from './text.ts';

/** A JSON or YAML file. YAML reads both, and notices a key that is given twice. */
export function readDataFile(path: string): unknown {
  const text = readTextFile(path);
  try {
    return parse(text, { logLevel: 'error' });
  } catch (error) {
    // The rest of the message quotes the file, which may hold a key.
    throw new InputError(`${path}: ${(error as Error).message.replace(/:?\n.*/s, '.')}`);
  }
}
