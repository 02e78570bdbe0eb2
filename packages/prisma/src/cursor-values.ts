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
import { canFollow } from './cursor-limits.ts';
import { among, type FieldKey, isPresent, throughRelations } from './keyset.ts';
import { lastDigits } from './losses.ts';
import { restoreLostValues } from './lost-values.ts';
import { holdsWholeMilliseconds, mayHoldMicroseconds, middleOfMillisecond } from './milliseconds.ts';
import { hasSeventeenDigits } from './numbers.ts';
import { findRows } from './reads.ts';
import { crossesOrphans } from './sort.ts';
import {
  hasKeyOf,
  identityOf,
  type PageSource,
  selectFields,
  selectValues,
  sortValueOf,
  unfilteredWhere,
} from './source.ts';
import { mayHaveRustEngine } from './version.ts';

/** Reads the cursors' values from the first and last rows of a page. */
export interface CursorValues {
  /** To add to the page's own `select`. */
  readonly select: Row;
  /** A row that can have no cursor is left out. */
  read(rows: readonly Row[]): Promise<Map<Row, unknown[]>>;
}

export function cursorValuesFor(sort: readonly SortKey[], select: Row, source: PageSource): CursorValues {
  const keys = sort.filter((key) => key.kind === 'field');
  // No where object could follow a cursor that holds a count.
  if (keys.length === 0 || keys.length < sort.length) return { select: {}, read: async () => new Map() };
  // A relation can be selected only once. If the application selects it, the sort value may be missing, so it is read
  // again.
  const isRelationSelected = keys.some(
    ({ via: [hop] }) => hop && Object.hasOwn(select, hop.relation.property),
  );
  const { schema } = source.query;
  const apart = keys.filter((key) => crossesOrphans(key, schema));
  const together = selectValues(keys.filter((key) => !apart.includes(key)));
  return {
    select: isRelationSelected ? selectFields(schema.key) : together,
    async read(rows) {
      const holders = isRelationSelected
        ? await readAgain(rows, hasKeyOf(rows, source), { ...together, ...selectFields(schema.key) }, source)
        : rows;
      const values = new Map<Row, unknown[]>();
      for (const [index, holder] of holders.entries()) {
        if (holder)
          values.set(
            rows[index] as Row,
            keys.map((key) => sortValueOf(holder, key)),
          );
      }
      for (const [index, key] of keys.entries()) {
        if (apart.includes(key)) await readApart(values, key, index, source);
        await restoreDigits(values, key, index, source);
        const stored = [...values.values()].map((each) => each[index]);
        if (!(await canFollow(key, stored, source))) return new Map();
        await markRounded(values, key, index, source);
      }
      return values;
    },
  };
}

/** Reads each of the rows again. The result is undefined for a row that does not meet the condition. */
async function readAgain(
  rows: readonly Row[],
  condition: Condition,
  select: Row,
  source: PageSource,
): Promise<(Row | undefined)[]> {
  const { key } = source.query.schema;
  const found = await findRows(source, { where: unfilteredWhere(source, condition), select });
  return rows.map((row) => found.find((each) => identityOf(each, key) === identityOf(row, key)));
}

/** Reads the key's value from only those rows that have one. */
async function readApart(
  values: Map<Row, unknown[]>,
  key: FieldKey,
  index: number,
  source: PageSource,
): Promise<void> {
  const rows = [...values.keys()];
  const select = { ...selectValues([key]), ...selectFields(source.query.schema.key) };
  const holders = await readAgain(rows, allOf([hasKeyOf(rows, source), isPresent(key)]), select, source);
  for (const [position, own] of [...values.values()].entries())
    own[index] = sortValueOf(holders[position], key);
}

/** Gives a float of the model's own the digits that the Rust engine dropped. */
async function restoreDigits(
  values: Map<Row, unknown[]>,
  { field, via }: FieldKey,
  index: number,
  source: PageSource,
): Promise<void> {
  if (!mayHaveRustEngine || field.type !== 'float' || via.length > 0) return;
  const loaded = [...values].map(([row, own]) => ({ row, own, item: { [field.name]: own[index] } }));
  const projection = { query: source.query, fields: [field], includes: [], isPlain: true };
  const level = { source, roots: [...values.keys()], path: [] };
  await restoreLostValues(loaded, projection, level, () => [lastDigits(field)]);
  for (const { own, item } of loaded) own[index] = item[field.name];
}

function mayBeRounded({ field, name }: FieldKey, { query, settings: { rules } }: PageSource): boolean {
  if (field.type === 'float') return rules.numbers.readsFloatsRounded || mayHaveRustEngine;
  if (!rules.hasLooseTypes) return mayHoldMicroseconds(field, rules) && !holdsWholeMilliseconds(field);
  // A row is read again by its key, so the key itself cannot be checked.
  const isKey = query.schema.key.some((each) => each.name === name);
  return (
    !isKey && field.storage !== 'sql' && ['integer', 'bigint', 'decimal', 'datetime'].includes(field.type)
  );
}

/**
 * Corrects the values that Prisma has rounded. A time with microseconds moves to the middle of its millisecond, and a
 * row with any other rounded value gets no cursor.
 */
async function markRounded(
  values: Map<Row, unknown[]>,
  key: FieldKey,
  index: number,
  source: PageSource,
): Promise<void> {
  const { field } = key;
  const { rules } = source.settings;
  if (!mayBeRounded(key, source)) return;
  const valueIn = (row: Row): Value | null | undefined => asValue(values.get(row)?.[index], field.type);
  const isMissing = (row: Row): boolean => (valueIn(row) ?? null) === null;
  const mayHideInfinity = mayHaveRustEngine && !mayHoldMicroseconds(field, rules);
  // A number of 17 digits was read from a double, so it has not been rounded.
  const rows = [...values.keys()].filter((row) =>
    isMissing(row)
      ? mayHideInfinity && values.get(row)?.[index] === null
      : !hasSeventeenDigits(valueIn(row) as Value),
  );
  if (rows.length === 0) return;
  const differs = (row: Row): Condition =>
    allOf([
      hasKeyOf([row], source),
      isMissing(row) ? isPresent(key) : throughRelations(key, negate(among(field, [valueIn(row) as Value]))),
    ]);
  const rounded = await readAgain(
    rows,
    anyOf(rows.map(differs)),
    selectFields(source.query.schema.key),
    source,
  );
  for (const row of rows.filter((_, position) => rounded[position])) {
    const own = values.get(row) as unknown[];
    if (mayHoldMicroseconds(field, rules)) own[index] = middleOfMillisecond(own[index] as Date);
    else values.delete(row);
  }
}
