/**
 * Where one part of a builder is held. Parts are shared between builders, so `set` copies everything above it.
 *
 * @internal
 */
export interface Slot<Value = unknown> {
  get(): Value;
  set(value: Value): void;
}

function copyOf<Value extends object>(value: Value): Value {
  if (Array.isArray(value)) return [...value] as Value;
  return Object.assign(Object.create(Object.getPrototypeOf(value)), value);
}

/**
 * The slot of one member of what another slot holds.
 *
 * @internal
 */
export function slotAt<Value = unknown>(parent: Slot, ...path: (string | number)[]): Slot<Value> {
  const [key, ...rest] = path;
  if (key === undefined) return parent as Slot<Value>;
  const holder = parent as Slot<Record<string | number, unknown>>;
  const member: Slot = {
    get: () => holder.get()[key],
    set: (value) => holder.set(Object.assign(copyOf(holder.get()), { [key]: value })),
  };
  return slotAt(member, ...rest);
}
