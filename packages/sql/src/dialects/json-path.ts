import type { FieldRef } from '@wherekit/core/adapter';
import { keyword, type Operand, parameter } from '../tree.ts';

const SIMPLE_KEY = /^[a-z_]\w*$/i;

/** A path from the schema is written out, so that an index on that expression matches. A user's is always bound. */
export function pathText(text: string, { open, path }: FieldRef): Operand {
  return !open && path.every((key) => SIMPLE_KEY.test(key)) ? keyword(`'${text}'`) : parameter(text);
}

/** One key of a path, as MySQL and SQLite write it: `.sale` or `."new price"`. */
export function pathStep(key: string): string {
  return `.${SIMPLE_KEY.test(key) ? key : JSON.stringify(key)}`;
}

/** The whole path: `$.sale."new price"`. */
export function dollarPath(field: FieldRef): Operand {
  return pathText(`$${field.path.map(pathStep).join('')}`, field);
}
