import type { FieldRef } from './condition.ts';

/**
 * Whether a field is a JSON path that was declared as an array, and so looks into the arrays of objects on its way.
 *
 * @internal
 */
export function crossesArrays({ array, open, path, type }: FieldRef): boolean {
  return array && !open && path.length > 0 && type !== 'json';
}
