import type { CatalogColumn, Select } from './catalog.ts';

// Domains and arrays are followed here. In SQL that takes a recursive query, which looks so costly that PostgreSQL
// spends half a second compiling it.

const TYPES = `SELECT CAST(oid AS text) AS id, format_type(oid, NULL) AS name, CAST(typtype AS text) AS kind,
  CAST(typbasetype AS text) AS base, CAST(typtypmod AS text) AS modifier, typname AS short,
  CASE WHEN typcategory = 'A' THEN CAST(typelem AS text) END AS element
FROM pg_type`;

const LABELS =
  'SELECT CAST(enumtypid AS text) AS id, enumlabel AS label, enumsortorder AS position FROM pg_enum';

interface TypeRow {
  readonly id: string;
  /** As SQL writes it. That has a database schema in front, if the type is off the search path. */
  readonly name: string;
  readonly short: string;
  /** `d` is a domain, `e` an enum, `c` a row type, `r` a range and `m` a multirange. */
  readonly kind: string;
  readonly base: string;
  readonly modifier: string;
  readonly element: string | null;
}

interface Label {
  readonly id: string;
  readonly label: string;
  readonly position: number;
}

type Resolve = (id: string, modifier: string) => Pick<CatalogColumn, 'type' | 'native' | 'values'>;

const KIND_NAMES: Readonly<Record<string, string>> = { c: 'record', r: 'range', m: 'multirange' };

/** Gives a function that names a column's type. A domain stands for its base type. */
export async function typeResolver(select: Select): Promise<Resolve> {
  const types = new Map((await select<TypeRow>(TYPES)).map((type) => [type.id, type]));
  const labels = (await select<Label>(LABELS)).sort((a, b) => a.position - b.position);
  return function resolve(id, modifier): ReturnType<Resolve> {
    const { name, short, kind, base, element, modifier: ownModifier } = types.get(id) as TypeRow;
    if (kind === 'd') {
      const resolved = resolve(base, ownModifier);
      // No operator takes a domain over an enum, so it is compared as text.
      return resolved.type === 'enum' ? { ...resolved, native: 'enum domain' } : resolved;
    }
    if (element !== null) {
      const { type, native = type, ...rest } = resolve(element, modifier);
      return { ...rest, type: `${type}[]`, native: `${native}[]` };
    }
    if (kind === 'e')
      return { type: 'enum', values: labels.filter((each) => each.id === id).map(({ label }) => label) };
    if (name === 'bit' && modifier !== '-1') return { type: `bit(${modifier})` };
    return { type: KIND_NAMES[kind] ?? (name.includes('.') ? short : name) };
  };
}
