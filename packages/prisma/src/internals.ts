// Each reach into Prisma's private state.
import type { Row } from './args.ts';

/**
 * A column's value as the database gave it, even if a result extension computes a field of the same name. This changes
 * the row to show the stored value, so make the row's item first.
 */
export function storedValue(row: Row, property: string): unknown {
  // An extended row is a proxy round the plain one, and stops computing a field that is defined on it.
  const isComputed = Object.getOwnPropertyDescriptor(row, property)?.value === undefined && property in row;
  if (isComputed) Object.defineProperty(row, property, {});
  return row[property];
}
