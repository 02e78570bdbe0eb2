import {
  allOf,
  anyOf,
  asValue,
  type Condition,
  negate,
  type SortKey,
  type Value,
} from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import { along, among, type FieldKey } from './keyset.ts';
import { isFine, middleOf } from './milliseconds.ts';
import { hasSeventeenDigits } from './numbers.ts';
import { findRows } from './reads.ts';
import {
  identityOf,
  type Source,
  sameRows,
  selectFields,
  selectValues,
  sortValueOf,
  unfiltered,
} from './source.ts';

/** How the rows at a page's ends give their cursors' values. */
export interface CursorValues {
  /** To add to the page's own `select`. */
  readonly select: Row;
  /** A row that can have no cursor is left out. */
  read(rows: readonly Row[]): Promise<Map<Row, unknown[]>>;
}

export function cursorValuesFor(sort: readonly SortKey[], select: Row, source: Source): CursorValues {
  const keys = sort.filter((key) => key.kind === 'field');
  // No where object could follow a cursor that holds a count.
  if (keys.length === 0 || keys.length < sort.length) return { select: {}, read: async () => new Map() };
  // A relation can be selected once, and the application's way may hide the value.
  const clashes = keys.some(({ via: [hop] }) => hop && Object.hasOwn(select, hop.relation.property));
  return {
    select: clashes ? selectFields(source.query.schema.key) : selectValues(keys),
    async read(rows) {
      const holders = clashes
        ? await readAgain(rows, sameRows(rows, source), selectValues(keys), source)
        : rows;
      const values = new Map<Row, unknown[]>();
      for (const [index, holder] of holders.entries()) {
        if (holder)
          values.set(
            rows[index] as Row,
            keys.map((key) => sortValueOf(holder, key)),
          );
      }
      for (const [index, key] of keys.entries()) await markRounded(values, key, index, source);
      return values;
    },
  };
}

/** For each of the rows, the same one among those that meet the condition. */
async function readAgain(
  rows: readonly Row[],
  condition: Condition,
  select: Row,
  source: Source,
): Promise<(Row | undefined)[]> {
  const { key } = source.query.schema;
  const found = await findRows(source, { where: unfiltered(source, condition), select });
  return rows.map((row) => found.find((each) => identityOf(each, key) === identityOf(row, key)));
}

/** Finds the rows whose column holds more than Prisma read: microseconds, or the last bits of MySQL's FLOAT. */
async function markRounded(
  values: Map<Row, unknown[]>,
  key: FieldKey,
  index: number,
  source: Source,
): Promise<void> {
  const { field } = key;
  const { dialect } = source.client;
  if (!isFine(field, dialect) && !(dialect === 'mysql' && field.type === 'float')) return;
  const valueIn = (row: Row): Value | null | undefined => asValue(values.get(row)?.[index], field.type);
  // A number of 17 digits came from a double.
  const rows = [...values.keys()].filter(
    (row) => (valueIn(row) ?? null) !== null && !hasSeventeenDigits(valueIn(row) as Value),
  );
  if (rows.length === 0) return;
  const differs = (row: Row): Condition =>
    allOf([sameRows([row], source), along(key, negate(among(field, [valueIn(row) as Value])))]);
  const rounded = await readAgain(
    rows,
    anyOf(rows.map(differs)),
    selectFields(source.query.schema.key),
    source,
  );
  for (const row of rows.filter((_, position) => rounded[position])) {
    const own = values.get(row) as unknown[];
    if (field.type === 'float') values.delete(row);
    else own[index] = middleOf(own[index] as Date);
  }
}
