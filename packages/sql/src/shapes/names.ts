/**
 * A name without its database schema or table.
 *
 * @internal
 */
export function unqualified(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/**
 * What stands before a name's last dot.
 *
 * @internal
 */
export function qualifierOf(name: string): string | undefined {
  const dot = name.lastIndexOf('.');
  return dot < 0 ? undefined : name.slice(0, dot);
}

function withoutStyle(name: string): string {
  return unqualified(name).replaceAll('_', '').toLowerCase();
}

/**
 * A builder may map `orderItems` to `order_items`, before or after we see the name.
 *
 * @internal
 */
export function isSameName(one: string | undefined, other: string | undefined): boolean {
  if (one === undefined || other === undefined) return false;
  return one === other || withoutStyle(one) === withoutStyle(other);
}
