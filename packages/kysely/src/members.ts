import type { OperationNode } from 'kysely';

// All that a Kysely statement can hold. A test compares these lists with Kysely's declarations.

interface Members {
  /** The adapter narrows it, replaces it or copies it. */
  readonly handled: readonly string[];
  /** It brings in no table. Its subqueries are narrowed as any others are. */
  readonly harmless: readonly string[];
  /** It is refused, with this advice in the error. */
  readonly refused: Readonly<Record<string, string>>;
}

const ON_ANY = ['kind', 'explain', 'top'];
const ON_WRITES = [...ON_ANY, 'returning', 'output', 'endModifiers'];
const UPSERT = 'An upsert of this kind changes rows with no condition. Use an update, and then an insert.';

export const STATEMENTS: Readonly<Record<string, Members>> = {
  SelectQueryNode: {
    handled: [
      ...['with', 'from', 'joins', 'where', 'setOperations', 'selections', 'distinctOn', 'groupBy', 'having'],
      ...['orderBy', 'limit', 'offset', 'fetch', 'frontModifiers', 'endModifiers'],
    ],
    harmless: ON_ANY,
    refused: {},
  },
  UpdateQueryNode: {
    handled: ['with', 'table', 'from', 'joins', 'where'],
    harmless: [...ON_WRITES, 'updates', 'orderBy', 'limit'],
    refused: {},
  },
  DeleteQueryNode: {
    handled: ['with', 'from', 'using', 'joins', 'where'],
    harmless: [...ON_WRITES, 'orderBy', 'limit'],
    refused: {},
  },
  InsertQueryNode: {
    handled: ['with', 'into', 'onConflict', 'orAction'],
    harmless: [...ON_WRITES, 'columns', 'values', 'defaultValues'],
    refused: { onDuplicateKey: UPSERT, replace: UPSERT },
  },
  MergeQueryNode: {
    handled: ['with', 'using'],
    harmless: ['kind', 'top', 'returning', 'output', 'endModifiers', 'whens'],
    refused: { into: 'A merge changes rows with no condition. Use an update or a delete.' },
  },
};

export const JOINS: Readonly<Record<string, 'inner' | 'left' | 'right' | 'full'>> = {
  InnerJoin: 'inner',
  CrossJoin: 'inner',
  LateralInnerJoin: 'inner',
  LateralCrossJoin: 'inner',
  CrossApply: 'inner',
  LeftJoin: 'left',
  LateralLeftJoin: 'left',
  OuterApply: 'left',
  RightJoin: 'right',
  FullJoin: 'full',
  // A merge uses the rows of its source even if ON is false for them, as a full join does.
  Using: 'full',
};

/** Why the table that this statement changes cannot be narrowed, if it cannot. */
export function refusalOf(node: OperationNode): string | undefined {
  const { refused = {} } = STATEMENTS[node.kind] ?? {};
  const members = node as unknown as Readonly<Record<string, unknown>>;
  if ((members.orAction as { action?: string } | undefined)?.action === 'replace') return UPSERT;
  return Object.entries(refused).find(([name]) => members[name])?.[1];
}

/** Refuses a statement with a part that a later Kysely has added, which might bring in rows. */
export function checkMembers(node: OperationNode): void {
  const { handled = [], harmless = [], refused = {} } = STATEMENTS[node.kind] ?? {};
  for (const [name, value] of Object.entries(node)) {
    if (value === undefined || handled.includes(name) || harmless.includes(name) || name in refused) continue;
    throw new TypeError(
      `wherekit does not know what Kysely's "${name}" does to a statement. Put whereSearch(query) in where() instead.`,
    );
  }
}
