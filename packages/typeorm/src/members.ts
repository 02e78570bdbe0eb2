import type { Builder } from './internals.ts';

// Every member of TypeORM's `QueryExpressionMap`, in versions 0.3 and 1, is in one of three lists.

/** We read these, narrow the SQL in them, or carry them to each statement that we send. */
export const HANDLED: readonly string[] = [
  // Tables, and text that may hold a subquery.
  ...['mainAlias', 'aliases', 'joinAttributes', 'commonTableExpressions', 'selects', 'wheres', 'havings'],
  ...['extraAppendedAndWhereCondition', 'valuesSet', 'returning'],
  // Statements that TypeORM sends after the first.
  ...['relationIdAttributes', 'relationCountAttributes', 'relationLoadStrategy'],
  // Merging, order and page.
  ...['selectDistinct', 'selectDistinctOn', 'groupBys', 'orderBys', 'limit', 'offset', 'skip', 'take'],
  ...['lockMode', 'lockTables', 'onLocked'],
  ...['cache', 'cacheId', 'cacheDuration'],
  // How names are written.
  ...['queryType', 'aliasNamePrefixingEnabled', 'disableEscaping'],
  // Settings.
  ...['parameters', 'nativeParameters', 'withDeleted', 'options', 'comment', 'maxExecutionTime'],
  ...['useTransaction', 'callListeners'],
];

/** These change no row that a search reads, and stay as they are. */
export const HARMLESS: readonly string[] = [
  ...['dataSource', 'connection', 'subQuery'],
  // A copy keeps it, and it says nothing about a related table.
  'useIndex',
  // Only an optimistic lock reads it.
  'lockVersion',
  // Only CockroachDB has it, whose driver is refused.
  'timeTravel',
  // TypeORM sets these while it runs a statement.
  ...['queryEntity', 'extraReturningColumns', 'locallyGenerated'],
  // These say what happens to entities in memory.
  ...['enableRelationIdValues', 'whereEntities', 'updateEntity'],
];

const INSERT =
  'An insert has no rows to search. Search the select that gives its rows, and insert from that.';
const RELATION = 'A relation builder takes no condition. Search a select of the related entity instead.';

/** Only a builder that takes no condition has these. Each comes with what to write instead. */
export const REFUSED: Readonly<Record<string, string>> = {
  insertColumns: INSERT,
  insertFromSelect: INSERT,
  onConflict: INSERT,
  onIgnore: INSERT,
  onUpdate: INSERT,
  relationPropertyPath: RELATION,
  of: RELATION,
};

const ACCEPTED = new Set([...HANDLED, ...HARMLESS]);

function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function membersOf({ expressionMap }: Builder): Record<string, unknown> {
  return expressionMap as unknown as Record<string, unknown>;
}

function hasDefault(builder: Builder, member: string): boolean {
  const [given, usual] = [builder, builder.connection.createQueryBuilder()].map(
    (each) => membersOf(each)[member],
  );
  return usual !== undefined && JSON.stringify(given) === JSON.stringify(usual);
}

/** Throws unless the builder is a select, update or delete, and holds only what is known to be safe. */
export function checkMembers(builder: Builder): void {
  const members = membersOf(builder);
  if (members === undefined)
    throw new TypeError('A search needs a query builder. Pass repository.createQueryBuilder(alias).');
  if (!('andWhere' in builder)) throw new TypeError(members.queryType === 'relation' ? RELATION : INSERT);
  for (const member in members) {
    if (ACCEPTED.has(member) || !isSet(members[member]) || hasDefault(builder, member)) continue;
    throw new TypeError(
      REFUSED[member] ??
        `wherekit does not know what the builder's "${member}" does. Set it after the search, or leave it out.`,
    );
  }
}
