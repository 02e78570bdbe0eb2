// An application can load wherekit twice: as ESM and as CommonJS. What one copy makes must still work in the other.

/**
 * Makes `instanceof` also hold for the instances of this class in another copy.
 *
 * @internal
 */
export function recogniseCopies(type: abstract new (...args: never[]) => object, name: string): void {
  const mark = Symbol.for(`wherekit.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof type, value: { [mark]?: true } | null): boolean {
      // A subclass inherits this method, and still means only its own instances.
      if (this !== type) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
      return typeof value === 'object' && value?.[mark] === true;
    },
  });
}

/**
 * The one value of this name that all copies use.
 *
 * @internal
 */
export function sharedByCopies<Value>(name: string, initial: Value): Value {
  const key = Symbol.for(`wherekit.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: initial });
  return Reflect.get(globalThis, key);
}
