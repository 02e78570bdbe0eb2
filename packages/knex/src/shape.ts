import {
  type Narrow,
  qualifierOf,
  type Shape,
  type Slot,
  slotAt,
  type TableUse,
  unqualified,
} from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { InlineRaw } from './inline-raw.ts';
import { bracketConditions, internalsOf, isBuilder, isRaw, type Join, mayHoldOr } from './internals.ts';
import { nameAndAlias, projectionOf } from './projection.ts';
import { addCondition, fromTable, toRaw } from './render.ts';
import { builderSlot, callbackSlot, rawShape } from './subqueries.ts';
import { type KnexUse, type Target, targetAt } from './target.ts';

// Describes a builder to `@wherekit/sql`, which decides where each condition goes.

/** The builder that holds a part, and what is known of the whole statement. */
interface Context {
  readonly owner: Knex.QueryBuilder;
  readonly target: Target;
}

/** Tables, with the subqueries that their raw SQL holds. */
type Tables = Pick<Shape, 'uses' | 'subqueries'>;

const none = (): Shape[] => [];
const TABLE_SINGLES = ['table', 'using', 'updateFrom'];

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function together(all: readonly Tables[]): Tables {
  const [only] = all;
  if (only && all.length === 1) return only;
  return {
    uses: all.flatMap(({ uses }) => uses),
    subqueries: () => all.flatMap((each) => each.subqueries()),
  };
}

/** `where` is given for the outermost builder, which is changed directly. Any other builder is narrowed on a copy. */
export function shapeOf(slot: Slot<Knex.QueryBuilder>, target: Target, where?: Narrow): Shape {
  const owner = slot.get();
  const context = { owner, target };
  const { _statements, _single, _method } = internalsOf(owner);
  const clauses = (isWanted: (grouping: string) => boolean): Slot[] =>
    _statements.flatMap(({ grouping }, index) =>
      isWanted(grouping) ? [slotAt(slot, '_statements', index)] : [],
    );
  const joins = clauses((grouping) => grouping === 'join') as Slot<Join>[];
  // An insert changes no row that is there, unless it merges.
  const hasWhere = _method !== 'insert' || _single.merge !== undefined;
  // Knex leaves joins out of an update, except on MySQL.
  const hasJoins = hasWhere && (_method !== 'update' || target.dialect === 'mysql');
  const tables = together([
    ...(hasWhere ? ownTables(slot, context) : []),
    ...(hasJoins ? joins.map((join) => joinedTables(join, context)) : []),
  ]);

  return {
    uses: tables.uses,
    arms: clauses((grouping) => grouping === 'union').flatMap((arm) =>
      shapesIn(slotAt(arm, 'value'), context),
    ),
    commonTables: clauses((grouping) => grouping === 'with').flatMap((clause) => {
      const { alias = '', recursive = false, columnList } = clause.get() as Join;
      return shapesIn(slotAt(clause, 'value'), context).map((body) => ({
        name: alias,
        isRecursive: recursive,
        columns: columnList,
        body,
      }));
    }),
    subqueries: () => [
      ...tables.subqueries(),
      ...joins.flatMap((join) => shapesInJoin(join, context)),
      ...clauses((grouping) => !['join', 'union', 'with'].includes(grouping)).flatMap((clause) =>
        shapesInMembers(clause, context),
      ),
      ...Object.keys(_single)
        .filter((name) => !TABLE_SINGLES.includes(name))
        .flatMap((name) => shapesIn(slotAt(slot, '_single', name), context)),
    ],
    projection: () => projectionOf(owner, target.dialect),
    where: hasWhere ? (where ?? narrowingCopy(slot, target)) : undefined,
  };
}

/** A subquery may be a part of other statements too, so it is left as it is. */
function narrowingCopy(slot: Slot<Knex.QueryBuilder>, target: Target): Narrow {
  return (condition, placement) => {
    const copy = slot.get().clone();
    bracketConditions(copy);
    addCondition(copy, condition, targetAt(target, placement));
    slot.set(copy);
  };
}

function shapesIn(slot: Slot, context: Context): Shape[] {
  const value = slot.get();
  const { owner, target } = context;
  if (typeof value === 'function' || isBuilder(value)) return [shapeOf(builderSlot(slot, target), target)];
  if (isRaw(value)) return value instanceof InlineRaw ? [] : [rawShape(slot, owner, target, 'statement')];
  return Array.isArray(value) || isPlainObject(value) ? shapesInMembers(slot, context) : [];
}

function shapesInMembers(slot: Slot, context: Context): Shape[] {
  return Object.entries(slot.get() as object).flatMap(([key, member]) =>
    key === 'inDatabaseSchema' || Object(member) !== member ? [] : shapesIn(slotAt(slot, key), context),
  );
}

function shapesInJoin(slot: Slot<Join>, context: Context): Shape[] {
  const join = slot.get();
  return join.clauses.flatMap(({ type }, index) => {
    const clause = slotAt(slot, 'clauses', index);
    if (type !== 'onWrapped') return shapesInMembers(clause, context);
    const empty = new (join.constructor as new () => Join)();
    const fill = (into: Join, { clauses }: Join): void => void Object.assign(into, { clauses });
    return shapesInJoin(callbackSlot(slotAt(clause, 'value'), empty, fill), context);
  });
}

function ownTables(slot: Slot<Knex.QueryBuilder>, context: Context): Tables[] {
  const { _single, _method } = internalsOf(context.owner);
  const isRead = ['select', 'first', 'pluck'].includes(_method) && !_single.only;
  const table = { databaseSchema: _single.schema, isRead, isFrom: true };
  return TABLE_SINGLES.filter((name) => _single[name] !== undefined).map((name) =>
    tablesIn(slotAt(slot, '_single', name), name === 'table' ? table : { isRead: true }, context),
  );
}

function joinedTables(slot: Slot<Join>, context: Context): Tables {
  const { joinType, schema, clauses } = slot.get();
  const table: Slot = {
    get: () => slot.get().table,
    set(value) {
      slotAt(slot, 'table').set(value);
      // Knex would write the database schema in front of a subquery too.
      slotAt(slot, 'schema').set(undefined);
    },
  };
  const tables = tablesIn(table, { databaseSchema: schema, isRead: true }, context);
  const join = joinKind(joinType, context);
  const hasOn = clauses.length > 0 && clauses.every(({ type }) => type !== 'onUsing');
  const on = hasOn && tables.uses.length === 1 ? onOf(slot, context.target) : undefined;
  return {
    ...tables,
    uses: tables.uses.map((use) => (joinType === 'raw' ? use : { ...use, join, on })),
  };
}

function joinKind(joinType: string, { owner, target }: Context): TableUse['join'] {
  // On PostgreSQL, Knex turns each join of a delete into USING.
  if (internalsOf(owner)._method === 'del' && target.dialect === 'postgres') return 'inner';
  if (joinType.startsWith('left')) return 'left';
  if (joinType.startsWith('right')) return 'right';
  return joinType.includes('outer') || joinType.includes('full') ? 'full' : 'inner';
}

function onOf(slot: Slot<Join>, target: Target): Narrow {
  return (condition, placement) => {
    const { clauses } = slot.get();
    const bracket = {
      type: 'onWrapped',
      bool: 'and',
      value: (inner: Join) => Object.assign(inner, { clauses }),
    };
    const column = toRaw({ kind: 'fragment', parts: ['(', condition, ')'] }, targetAt(target, placement));
    // A later `delete()` on PostgreSQL can move only a comparison into WHERE.
    const added = { type: 'onBasic', bool: 'and', column, operator: '=', value: target.client.raw('true') };
    slotAt(slot, 'clauses').set([...(clauses.some(mayHoldOr) ? [bracket] : clauses), added]);
  };
}

interface Position {
  readonly databaseSchema?: string | undefined;
  /** A subquery can stand here. */
  readonly isRead: boolean;
  /** It is the table of `from`, which a later `withSchema` moves. */
  readonly isFrom?: boolean;
  /** The key of `{ alias: table }`. */
  readonly alias?: string;
}

function tablesIn(slot: Slot, position: Position, context: Context): Tables {
  const given = slot.get();
  const { owner, target } = context;
  if (typeof given === 'string') return { uses: [namedTable(slot, position, target)], subqueries: none };
  if (isRaw(given)) {
    const { uses, subqueries } = rawShape(slot, owner, target, 'tables');
    const { alias, isRead } = position;
    const atPosition = (use: TableUse): TableUse => ({
      ...use,
      alias: alias ?? use.alias,
      replace: isRead && alias === undefined ? use.replace : undefined,
    });
    return { uses: uses.map(atPosition), subqueries };
  }
  if (typeof given === 'function' || isBuilder(given)) {
    const inner = builderSlot(slot, target);
    const alias = position.alias ?? internalsOf(inner.get())._single.as;
    return { uses: [{ alias, body: shapeOf(inner, target), join: 'inner' }], subqueries: none };
  }
  return together(
    Object.keys(given ?? {}).map((key) => {
      const inner = Array.isArray(given) ? position : { isRead: position.isRead, alias: key };
      return tablesIn(slotAt(slot, key), inner, context);
    }),
  );
}

function namedTable(slot: Slot, position: Position, target: Target): KnexUse {
  const [name, alias = position.alias] = nameAndAlias(slot.get() as string);
  const databaseSchema = qualifierOf(name) ?? position.databaseSchema;
  const replace: Narrow = (condition, placement) => {
    const inside = targetAt(target, placement);
    const rows = fromTable(target.client.queryBuilder(), name, placement.alias, {
      ...inside,
      databaseSchema,
    });
    addCondition(rows, condition, inside);
    slot.set(position.alias === undefined ? rows.as(alias ?? name) : rows);
  };
  return {
    name,
    table: unqualified(name),
    databaseSchema,
    alias: alias ?? name,
    join: 'inner',
    // A subquery has no database schema, so `shop.products.id` would no longer name its column.
    replace: position.isRead && !(alias ?? name).includes('.') ? replace : undefined,
    followsWithSchema: position.isFrom === true && !name.includes('.'),
  };
}

/** The name of the table that was passed to `from`. */
export function mainTableName(builder: Knex.QueryBuilder): string | undefined {
  const { table } = internalsOf(builder)._single;
  const [given] = isPlainObject(table) ? Object.values(table) : [table];
  return typeof given === 'string' ? nameAndAlias(given)[0] : undefined;
}
