// What this package takes from Prisma's runtime, in the forms that Prisma 6 and 7 share.

// Older versions export this file only by its full name, and must load for their version to be named.
import * as runtime from '@prisma/client/runtime/index-browser.js';

export const { Decimal } = runtime;
export type Decimal = runtime.Decimal;

/**
 * Prisma's marker for a kind of null in JSON. Before 7.5, a client knows only the markers of its own copy of the
 * runtime, and reads any other as `{}`. But every client sends what `toJSON` gives, so that stands in for them.
 */
function nullMarker(name: 'DbNull' | 'AnyNull'): object {
  const marker: object | undefined = Reflect.get(runtime, name);
  if (marker && Symbol.for('prisma.objectEnumValue') in marker) return marker;
  // An extension gets a plain copy of the arguments, which keeps only an own method.
  return { toJSON: () => ({ $type: 'Enum', value: name }) };
}

export const DbNull: object = nullMarker('DbNull');
export const AnyNull: object = nullMarker('AnyNull');
