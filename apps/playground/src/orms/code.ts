import { inspect } from 'node-inspect-extracted';

/** A value as Node would print it. */
export function asCode(value: unknown): string {
  return inspect(value, {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: 72,
    compact: 4,
  });
}
