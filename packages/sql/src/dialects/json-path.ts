import type { FieldRef } from '@wherekit/core/adapter';
import { keyword, type Operand, parameter } from '../tree.ts';

const SIMPLE_KEY = /^[a-z_]\w*$/i;

/** A path from the schema is written out, so that an index on that expression matches. A user's is always bound. */
export function pathText(text: string, { open, path }: FieldRef): Operand {
  return !open && path.every((key) => SIMPLE_KEY.test(key)) ? keyword(`'${text}'`) : parameter(text);
}

/** The path as MySQL and SQLite write it: `$.sale."new price"`. */
export function dollarPath(field: FieldRef): Operand {
  const keys = field.path.map((key) => (SIMPLE_KEY.test(key) ? key : JSON.stringify(key)));
  return pathText(['$', ...keys].join('.'), field);
}
