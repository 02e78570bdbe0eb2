import type { Target } from './schema.ts';

/** A name without its letter case and underscores, in which `created_at` is `CreatedAt`. */
export function looseName(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_').toLowerCase();
}

/** The fields, JSON paths and relations of one schema, under every spelling. */
export class NameTable {
  readonly exact: Map<string, Target> = new Map();
  /** Undefined where two names share a loose spelling, which then names neither. */
  private readonly loose = new Map<string, Target | undefined>();

  add(name: string, target: Target): void {
    const loose = looseName(name);
    this.exact.set(name, target);
    this.loose.set(loose, this.loose.has(loose) && this.loose.get(loose) !== target ? undefined : target);
  }

  find(name: string): Target | undefined {
    return this.exact.get(name) ?? this.loose.get(looseName(name));
  }
}
