import type { Catalog, CatalogColumn, KeyColumn } from './catalog.ts';

export interface ForeignKey {
  readonly columns: readonly string[];
  readonly target: string;
  /** The target's columns, in the same order. */
  readonly referred: readonly string[];
  readonly isEnforced: boolean;
}

export interface Table {
  readonly name: string;
  readonly columns: readonly CatalogColumn[];
  readonly primaryKey: readonly string[];
  /** The primary key is among them. */
  readonly uniqueKeys: readonly (readonly (string | null)[])[];
  readonly foreignKeys: readonly ForeignKey[];
}

function groupBy<Row extends { position: number }>(
  rows: readonly Row[],
  keyOf: (row: Row) => string,
): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows.toSorted((a, b) => Number(a.position) - Number(b.position))) {
    groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  }
  return groups;
}

function foreignKeyOf(parts: readonly KeyColumn[]): ForeignKey {
  return {
    columns: parts.map(({ name }) => name as string),
    target: parts[0]?.target as string,
    referred: parts.map(({ referred }) => referred as string),
    isEnforced: parts[0]?.kind === 'enforced',
  };
}

export function tablesOf(catalog: Catalog): Map<string, Table> {
  const keysByTable = groupBy(catalog.keys, ({ table }) => table);
  const tables = [...groupBy(catalog.columns, ({ table }) => table)].map(
    ([name, columns]): [string, Table] => {
      const keys = [...groupBy(keysByTable.get(name) ?? [], ({ id }) => id).values()];
      const ofKind = (...kinds: string[]): KeyColumn[][] =>
        keys.filter(([first]) => kinds.includes(first?.kind ?? ''));
      const foreignKeys = ofKind('foreign', 'enforced').map(foreignKeyOf);
      return [
        name,
        {
          name,
          columns,
          primaryKey: ofKind('primary').flatMap((key) => key.map((part) => part.name as string)),
          uniqueKeys: ofKind('primary', 'unique').map((key) => key.map((part) => part.name)),
          // A database accepts the same constraint twice.
          foreignKeys: [
            ...new Map(
              foreignKeys.map((key) => [JSON.stringify([key.columns, key.target, key.referred]), key]),
            ).values(),
          ],
        },
      ];
    },
  );
  return new Map(tables);
}
