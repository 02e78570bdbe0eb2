// Each reach into Prisma's private state.
import type { Row } from './args.ts';

/**
 * A column's value as the database gave it, even where a result extension computes a field of the same name.
 * The row shows that value from then on, so its item has to be made first.
 */
export function storedValue(row: Row, property: string): unknown {
  // An extended row is a proxy round the plain one, and stops computing a field that is defined on it.
  const isComputed = Object.getOwnPropertyDescriptor(row, property)?.value === undefined && property in row;
  if (isComputed) Object.defineProperty(row, property, {});
  return row[property];
}
