import type { Query } from '@wherekit/core';
import {
  type Projection as ItemPlan,
  linkOf,
  type SortKey,
  selectedFields,
  unsupported,
} from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import { mainColumns } from '../shapes/columns.ts';
import type { MainTable } from '../shapes/main-table.ts';
import { isSameName } from '../shapes/names.ts';
import type { Projection, Term } from '../shapes/shape.ts';
import type { Row } from '../subjects.ts';
import { keyword, type Operand, type Source, sql } from '../tree.ts';
import { type OrderTerm, orderTerms } from './sort.ts';

// Sorting and paging a select whose DISTINCT or GROUP BY makes one row of several.

/**
 * What sorting and paging must know of a caller's select.
 *
 * @internal
 */
export interface Layout {
  readonly main: MainTable;
  readonly projection: Projection;
  /** It has a row lock, and does not skip locked rows. */
  readonly waitsForLocks: boolean;
  /** It has a row lock of any kind. */
  readonly hasLock?: boolean;
  /** It writes, and so must not run twice. */
  readonly runsOnce?: boolean;
  /** Whether a subquery on this related table gets all its rows, with no condition of the ORM's own. */
  seesEveryRow?(source: Source): boolean;
}

/**
 * How a select makes one row of several.
 *
 * @internal
 */
export interface Merging {
  readonly kind: 'distinct' | 'distinctOn' | 'group';
  /** Each merged row comes from one row of the main table. */
  readonly hasKey: boolean;
  /** Whether the rows that are merged all have the same value in this column of the main table. */
  has(column: string): boolean;
  /** Its DISTINCT selects only from the main table, so a DISTINCT ON the key could replace it. */
  readonly fitsDistinctOn: boolean;
  readonly hasRawDistinct: boolean;
  /** The key's columns, as `alias.column`. */
  readonly keyColumns: readonly string[];
  /** How many values a DISTINCT selects. It is sorted as a GROUP BY of these. */
  readonly positions: number;
  /** Further sort terms, which order the merged rows that come from the same row of the main table. */
  readonly tieBreaks: readonly (Omit<OrderTerm, 'by'> & { readonly by: Operand | string })[];
}

const USE_SUBQUERY = 'Put it in a subquery, and give that a schema of its own.';

function kindOf({ selection, isDistinct, distinctOn, groupBy }: Projection): Merging['kind'] | undefined {
  if (distinctOn.length > 0) return 'distinctOn';
  if (groupBy.length > 0 || selection.some(({ calls }) => calls === 'aggregate')) return 'group';
  return isDistinct ? 'distinct' : undefined;
}

/**
 * Whether the select makes one row of several.
 *
 * @internal
 */
export function mergesRows({ projection }: Layout): boolean {
  return kindOf(projection) !== undefined;
}

/**
 * How the select merges rows, or undefined if it does not. It throws if the merged rows cannot be returned as the query
 * asks.
 *
 * @internal
 */
export function mergingOf({ main, projection }: Layout, query: Query, items?: ItemPlan): Merging | undefined {
  const kind = kindOf(projection);
  if (!kind) return undefined;
  const { selection, distinctOn, groupBy, hasRawDistinct = false } = projection;
  if (kind === 'distinctOn' && hasRawDistinct)
    throw new TypeError("A raw DISTINCT ON cannot be sorted. Use the builder's distinctOn().");
  const distinct = selection.length > 0 ? selection : [{ table: main.alias, column: '*' }];
  const given = { distinct, distinctOn, group: groupBy }[kind];
  const terms = given.map((term) => selectedAs(term, selection) ?? term);
  const isOwn = ({ table, column }: Term): boolean =>
    column !== undefined && (table === undefined || isSameName(table, main.alias));
  const has = (name: string): boolean =>
    terms.some((term) => isOwn(term) && (term.column === '*' || isSameName(term.column, name)));
  const { key } = query.schema;
  const hasKey = key.length > 0 && key.every(({ column }) => has(column));
  const positions = kind === 'distinct' && !hasKey ? selection.length : 0;
  const groupTerms = kind === 'group' ? groupBy.filter((term) => !(hasKey && isOwn(term))) : [];
  const tieBreaks = [
    ...Array.from({ length: positions }, (_, index) => keyword(String(index + 1))),
    ...groupTerms.flatMap(({ table, column }) => (column ? [[table, column].filter(Boolean).join('.')] : [])),
  ].map((by) => ({ by, descending: false, nulls: undefined }));
  const fitsDistinctOn =
    !hasRawDistinct &&
    terms.every((term) => isOwn(term) && (term.column !== '*' || term.table !== undefined));

  const keyColumns = key.map(({ column }) => `${main.alias}.${column}`);
  const merging = { kind, hasKey, has, fitsDistinctOn, hasRawDistinct, keyColumns, positions, tieBreaks };
  if (kind === 'distinctOn' && query.sort.some((each) => each.kind === 'random'))
    throw unsupported('A random order', 'a DISTINCT ON');
  if (!hasKey) checkWithoutKey(merging, projection, query, items);
  return merging;
}

/** GROUP BY may name a selected value by its alias. */
function selectedAs({ table, column }: Term, selection: readonly Term[]): Term | undefined {
  return table === undefined && column !== undefined
    ? selection.find(({ alias }) => alias === column)
    : undefined;
}

function isSameTerm(one: Term, other: Term): boolean {
  return isSameName(one.column, other.column) || isSameName(one.column, other.alias);
}

function checkWithoutKey(
  { kind, has }: Merging,
  { selection, isDistinct, groupBy }: Projection,
  query: Query,
  items: ItemPlan | undefined,
): void {
  if (kind === 'distinctOn')
    throw new TypeError(
      `A DISTINCT ON without the key of "${query.schema.name}" cannot be sorted. ${USE_SUBQUERY}`,
    );
  const isPlain =
    kind === 'group'
      ? !isDistinct || groupBy.every((term) => selection.some((selected) => isSameTerm(term, selected)))
      : selection.every(({ column, calls }) => column !== '*' && calls === undefined);
  if (!isPlain)
    throw new TypeError(
      `This DISTINCT cannot be sorted, as it lacks the key of "${query.schema.name}". ${USE_SUBQUERY}`,
    );
  if (selection.length === 0 && !query.fields)
    throw new TypeError('A select that is grouped without the key must say what it selects.');

  const list = 'this list, whose rows are merged';
  if (query.cursor) throw unsupported('A cursor', list);
  const unmergedField = (query.fields || items?.isPlain ? selectedFields(query) : []).find(
    (field) => field.derived || !has(field.column),
  );
  if (unmergedField) throw unsupported(`The field "${unmergedField.name}"`, list);
  const unlinked = items?.includes.find(
    ({ relation }) => !linkOf(relation).from.every(({ column }) => has(column)),
  );
  if (unlinked) throw unsupported(`Including "${unlinked.name}"`, list);
}

/**
 * The ORDER BY terms for a key. A merged row may have several values for it, and then sorts by the one that comes
 * first.
 */
export function mergedTerms(
  key: SortKey,
  subject: Subject,
  row: Row,
  merging: Merging | undefined,
): OrderTerm[] {
  const { operand, field } = subject;
  const hasOneValue = !merging || merging.hasKey || (operand.kind === 'column' && merging.has(operand.name));
  if (hasOneValue || key.kind === 'random') return orderTerms(key, subject, row);
  // MySQL's MIN compares an enum as text.
  return orderTerms(key, { ...subject, isInOwnOrder: false }, row).map((term) => {
    // A merged row has no value only if all its rows have none.
    if (term.testsNull) return { ...term, by: sql`MIN(${term.by})` };
    const value = row.rules.aggregable(term.by, field.type);
    return { ...term, by: term.descending ? sql`MAX(${value})` : sql`MIN(${value})` };
  });
}

/** Refuses to read a column that the caller's subquery does not give. */
export function checkVisible(layout: Layout | undefined, operands: readonly Operand[]): void {
  const lacks = layout?.main.lacks;
  const missing = lacks && operands.flatMap(mainColumns).find(lacks);
  if (missing)
    throw new TypeError(`The search reads the column "${missing}". Select it in the builder's subquery.`);
}
