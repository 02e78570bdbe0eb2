import type { PagePlan } from '@wherekit/core/adapter';
import type { Row } from '../subjects.ts';
import { and } from '../tree.ts';
import { havingValues } from './columns.ts';
import type { Fetched, RawRow, Reader } from './reader.ts';
import type { Statement } from './statement.ts';

/** The result rows for one of the schema's rows. A join may give several. */
export type Group = [Fetched, ...Fetched[]];

export const ALL: Statement['window'] = { limit: undefined, offset: 0 };

interface GroupReading {
  readonly reader: Reader;
  readonly row: Row;
  read(statement: Statement): Promise<Fetched[]>;
  keyOf(raw: RawRow): unknown[];
}

/** For a builder with a join: first the page's keys, and then every joined row that has one of them. */
export async function readGroups(
  statement: Statement,
  plan: PagePlan,
  { reader, read, row, keyOf }: GroupReading,
): Promise<Group[]> {
  const idOf = ({ raw }: Fetched): string => JSON.stringify(keyOf(raw));
  // Most joins repeat no row, so the plain statement, which an index can serve, is tried first. That works only with no
  // offset, as repeats among the skipped rows could not be seen.
  if (statement.window?.offset === 0 && plan.sort.every((key) => key.kind !== 'random')) {
    const rows = await read(statement);
    if (new Set(rows.map(idOf)).size === rows.length) return rows.map((fetched) => [fetched]);
  }
  const groupBy = statement.columns
    .filter(({ operand }) => operand !== row.rules.random)
    .map(({ alias }) => alias);
  const keyRows = await reader.read(
    { ...statement, keepsSelection: false, groupBy, dropsLock: true },
    [],
    row,
  );
  if (keyRows.length === 0) return [];
  const keys = havingValues(
    plan.query.schema.key,
    keyRows.map(({ raw }) => keyOf(raw)),
    row,
  );
  const groups = new Map(keyRows.map((keyRow): [string, Fetched[]] => [idOf(keyRow), []]));
  for (const fetched of await read({
    ...statement,
    where: and([statement.where, keys]),
    orderBy: undefined,
    window: ALL,
  })) {
    groups.get(idOf(fetched))?.push(fetched);
  }
  // A row may have been deleted in between.
  return [...groups.values()].filter((group): group is Group => group.length > 0);
}
