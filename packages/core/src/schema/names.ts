/** A name without its letter case and underscores, in which `created_at` is `CreatedAt`. */
export function looseName(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_').toLowerCase();
}

const SLOTS = 256;

function slotOf(name: string): number {
  return (name.length * 31 + name.charCodeAt(0) * 7 + name.charCodeAt(name.length - 1)) & (SLOTS - 1);
}

/** The fields, JSON paths and relations of one schema, under every spelling. */
export class NameTable<Target> {
  readonly exact: Map<string, Target> = new Map();
  /** Undefined where two names share a loose spelling, which then names neither. */
  private readonly loose = new Map<string, Target | undefined>();

  /**
   * A cache of the exact names, indexed by length and by first and last character. It is faster than a Map, which must
   * hash each new string.
   */
  private readonly slots = new Array<readonly [name: string, target: Target] | undefined>(SLOTS).fill(
    undefined,
  );

  add(name: string, target: Target): void {
    const loose = looseName(name);
    this.exact.set(name, target);
    this.slots[slotOf(name)] = [name, target];
    this.loose.set(loose, this.loose.has(loose) && this.loose.get(loose) !== target ? undefined : target);
  }

  findExact(name: string): Target | undefined {
    const slot = this.slots[slotOf(name)];
    return slot && (slot[0] === name ? slot[1] : this.exact.get(name));
  }

  find(name: string): Target | undefined {
    return this.findExact(name) ?? this.loose.get(looseName(name));
  }
}
