// An index has one order, with missing values first. Another order is read from it in turns, until the page is full.
import type { SortKey } from '@wherekit/core/adapter';
import { notBefore, type Start, startsAtMissing, withoutFirst } from './keyset.ts';
import { parentsOf, typeAlias } from './layout.ts';
import type { Match } from './match.ts';
import type { ModelLayout } from './model-layout.ts';
import { asStored, differsFromDefaultNullOrder, ownPath, type SortPath } from './sort.ts';
import { storedTerm } from './sort-terms.ts';
import { countUpTo, narrowed, type Row, readStretch, type Stretch } from './stretch.ts';

/** A turn's rows, and how many of its documents the offset passed. */
export interface TurnRead {
  readonly rows: Row[];
  readonly skipped: number;
}

/** The documents whose first sort value is of one kind. */
export interface Turn {
  holds(start: Start): boolean;
  /** Undefined where it is quicker to compute the sort for every document. */
  read(stretch: Stretch): Promise<TurnRead | undefined>;
}

/** Each value of an enum may take a read. */
const MOST_VALUES = 20;

async function readCounting(stretch: Stretch): Promise<TurnRead> {
  const { offset } = stretch;
  const rows = await readStretch(stretch);
  return { rows, skipped: rows.length > 0 || offset === 0 ? offset : await countUpTo(offset, stretch) };
}

/** Reads documents that all have this value for the first key, so that the other keys order them. */
export async function readTied(stretch: Stretch, value: unknown): Promise<TurnRead> {
  const { terms, start } = stretch;
  const read = await readCounting({ ...stretch, terms: terms.slice(1), start: start && withoutFirst(start) });
  return { ...read, rows: read.rows.map((row) => ({ ...row, sortValues: [value, ...row.sortValues] })) };
}

function missingTurn(match: Match): Turn {
  return { holds: startsAtMissing, read: (stretch) => readTied(narrowed(stretch, match), null) };
}

function sortedTurn(sortPath: SortPath, match: Match, holds: Turn['holds']): Turn {
  // The turn has no missing value, so none comes after a cursor.
  const first = storedTerm({ ...sortPath, key: { ...sortPath.key, nullable: true, nullsFirst: true } });
  return {
    holds,
    read(stretch) {
      // With `match` on the same path, MongoDB may take its bounds from that and not from the cursor's alternatives.
      const inTurn = narrowed(stretch, match, ...notBefore(first, stretch.start, stretch.bson));
      return readCounting({ ...inTurn, terms: [first, ...stretch.terms.slice(1)] });
    },
  };
}

export const hasValue = (start: Start): boolean => !startsAtMissing(start);

function valueTurns(sortPath: SortPath, values: readonly string[]): Turn[] {
  const { path, key } = sortPath;
  const listed = values.map(
    (value): Turn => ({
      holds: (start) => hasValue(start) && start.values[0] === value,
      read: (stretch) => readTied(narrowed(stretch, { [path]: { $eq: value } }), value),
    }),
  );
  const isOther = (start: Start): boolean => hasValue(start) && !listed.some(({ holds }) => holds(start));
  const turns = [...listed, sortedTurn(sortPath, { [path]: { $nin: [null, ...values] } }, isOther)];
  return key.descending ? turns.reverse() : turns;
}

/** The index has missing values right before any other, so one read serves for them and for the first listed value. */
function missingThen(sortPath: SortPath, value: string): Turn {
  const holds = (start: Start): boolean => startsAtMissing(start) || start.values[0] === value;
  const { read } = sortedTurn(sortPath, { [sortPath.path]: { $in: [null, value] } }, holds);
  // Under a collation the stored text may differ from the listed one, by which a cursor finds its turn.
  const asListed = ({ sortValues: [first, ...rest], ...row }: Row): Row => ({
    ...row,
    sortValues: [first === null || first === undefined ? null : value, ...rest],
  });
  return {
    holds,
    async read(stretch) {
      const found = await read(stretch);
      return found && { ...found, rows: found.rows.map(asListed) };
    },
  };
}

export function withMissing(sortPath: SortPath, missing: Turn, present: Turn[]): Turn[] {
  return asStored(sortPath).nullsFirst ? [missing, ...present] : [...present, missing];
}

/** The turns for a first sort key that is in the document itself. Undefined where it needs none, or they would not do. */
export function turnsOf(key: SortKey, layout: ModelLayout): Turn[] | undefined {
  if (key.kind !== 'field' || key.field.order === 'ignoreCase') return undefined;
  const sortPath = ownPath(key, layout);
  if (!sortPath) return undefined;
  const { field, via } = key;
  const { path, storage } = sortPath;
  if (field.path.length > 0) {
    if (field.order || via.length > 0) return undefined;
    const stored = layout.storedField(field);
    if (stored.mayBeDate) return undefined;
    const notArrays = [...parentsOf(field, stored), path].map((each) => ({
      [each]: { $not: { $type: 'array' } },
    }));
    const present = { $and: [{ [path]: { $type: typeAlias(storage) } }, ...notArrays] };
    return withMissing(sortPath, missingTurn({ $nor: [present] }), [sortedTurn(sortPath, present, hasValue)]);
  }
  const missing = missingTurn({ [path]: { $eq: null } });
  if (field.values) {
    if (field.values.length > MOST_VALUES) return undefined;
    const turns = valueTurns(sortPath, field.values);
    if (key.descending || !asStored(sortPath).nullsFirst) return withMissing(sortPath, missing, turns);
    return [missingThen(sortPath, field.values[0] as string), ...turns.slice(1)];
  }
  if (!differsFromDefaultNullOrder(key)) return undefined;
  return withMissing(sortPath, missing, [sortedTurn(sortPath, { [path]: { $ne: null } }, hasValue)]);
}

/** Fills the stretch from one turn after another. Undefined if one of them gives up. */
export async function readInTurns(turns: readonly Turn[], whole: Stretch): Promise<Row[] | undefined> {
  let { start, offset } = whole;
  const rows: Row[] = [];
  for (const turn of turns) {
    if (start && !turn.holds(start)) continue;
    const read = await turn.read({ ...whole, start, offset, rows: whole.rows - rows.length });
    if (!read) return undefined;
    rows.push(...read.rows);
    if (rows.length === whole.rows) break;
    start = undefined;
    offset -= read.skipped;
  }
  return rows;
}
