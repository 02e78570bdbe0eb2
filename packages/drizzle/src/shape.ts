import {
  type Narrow,
  type Placement,
  type Shape,
  type Slot,
  shapeOfText,
  slotAt,
  type TableUse,
} from '@wherekit/sql/builder';
import { Column, is, isSQLWrapper, Param, SQL, Subquery, Table, type View } from 'drizzle-orm';
import { columnsIn } from './columns.ts';
import { type Config, isReference, type Join, namesOf, type Relation } from './internals.ts';
import { checkMembers } from './members.ts';
import { projectionOf } from './projection.ts';
import { chunksOf, type RawText, rawTextOf } from './raw.ts';
import { anded, type BuilderContext, columnsOfTable, type Target, written } from './render.ts';

// Describes a builder to `@wherekit/sql`, which decides where each condition goes.

interface DeclaredUse extends TableUse {
  readonly source?: Relation;
}

/** Tables, with the subqueries that their raw SQL holds. */
type Tables = Pick<Shape, 'uses' | 'subqueries'>;

const none = (): Shape[] => [];
/** These members have code of their own below. The others are only searched for subqueries. */
const DESCRIBED = ['withList', 'table', 'from', 'joins', 'setOperators', 'lockingClause', 'returningFields'];

export function targetAt({ alias, databaseSchema, use }: Placement, context: BuilderContext): Target {
  const source = (use as DeclaredUse | undefined)?.source;
  const columns = source
    ? columnsIn(source)
    : (context.ownColumns ?? columnsOfTable(context.table, { context, databaseSchema }));
  return { context, alias, databaseSchema, columns, hasOwnColumns: source !== undefined };
}

/** ANDs onto the condition that a slot holds. */
function narrowing(slot: Slot<SQL | undefined>, context: BuilderContext): Narrow {
  return (condition, placement) => slot.set(anded(slot.get(), condition, targetAt(placement, context)));
}

export function shapeOf(slot: Slot<Config>, context: BuilderContext): Shape {
  const config = slot.get();
  checkMembers(config);
  const { withList = [], joins = [], setOperators = [], fields, from } = config;
  const tables = [
    tablesIn(slotAt(slot, 'table'), fields !== undefined && !hasIndexHint(config), context),
    ...(from ? [tablesIn(slotAt(slot, 'from'), true, context)] : []),
    ...joins.map((_, index) => joinedTables(slotAt(slot, 'joins', index), context)),
  ];
  const expressions = (): Slot[] => [
    ...Object.keys(config).flatMap((name) => (DESCRIBED.includes(name) ? [] : [slotAt(slot, name)])),
    ...joins.map((_, index) => slotAt(slot, 'joins', index, 'on')),
    ...setOperators.map((_, index) => slotAt(slot, 'setOperators', index, 'orderBy')),
  ];
  return {
    uses: tables.flatMap(({ uses }) => uses),
    arms: setOperators.map((_, index) =>
      shapeOf(slotAt(slot, 'setOperators', index, 'rightSelect', 'config'), context),
    ),
    commonTables: withList.map(({ _: { alias } }, index) => ({
      name: alias,
      isRecursive: false,
      // Only on SQLite does Drizzle write the arms with no brackets.
      isInFirstArm: context.dialect !== 'sqlite',
      body: rawShape(slotAt(slot, 'withList', index, '_', 'sql'), context, 'statement'),
    })),
    subqueries: () => [
      ...tables.flatMap((each) => each.subqueries()),
      ...expressions().flatMap((each) => subqueriesIn(each, context)),
    ],
    projection: () => projectionOf(config, fields, context),
    where: narrowing(slotAt(slot, 'where'), context),
  };
}

/** `value` is what the slot holds. */
function subqueriesIn(slot: Slot, context: BuilderContext, value = slot.get()): Shape[] {
  if (typeof value !== 'object' || value === null) return [];
  if (is(value, Column) || is(value, Table) || is(value, Param)) return [];
  if (is(value, SQL.Aliased)) return isReference(value) ? [] : subqueriesIn(slotAt(slot, 'sql'), context);
  if (is(value, Subquery)) return subqueriesIn(slotAt(slot, '_', 'sql'), context);
  if (!isSQLWrapper(value))
    return Object.entries(value).flatMap(([key, each]) =>
      subqueriesIn(slotAt(slot, key), context, each ?? null),
    );
  const raw = rawTextOf(value, context.writer);
  return /\b(?:select|table)\b/i.test(raw.text) ? [rawShape(slot, context, 'statement', raw)] : [];
}

/** A hint names an index of the table, so no subquery can stand in for it. */
function hasIndexHint({ useIndex, forceIndex, ignoreIndex }: Config | Join): boolean {
  return Boolean(useIndex?.length || forceIndex?.length || ignoreIndex?.length);
}

function joinedTables(slot: Slot<Join>, context: BuilderContext): Tables {
  const { joinType, on } = slot.get();
  const { uses, subqueries } = tablesIn(slotAt(slot, 'table'), !hasIndexHint(slot.get()), context);
  const joined = {
    join: joinType === 'cross' ? 'inner' : joinType,
    on: on && uses.length === 1 ? narrowing(slotAt(slot, 'on'), context) : undefined,
  } as const;
  return { uses: uses.map((use) => ({ ...use, ...joined })), subqueries };
}

function tablesIn(slot: Slot<Relation | SQL>, mayReplace: boolean, context: BuilderContext): Tables {
  const source = slot.get();
  if (is(source, Table)) return { uses: [namedTable(slot, source, mayReplace, context)], subqueries: none };
  if (is(source, SQL)) return rawShape(slot, context, 'tables');
  if (!is(source, Subquery))
    return { uses: [namedTable(slot, source, mayReplace, context)], subqueries: none };
  const { alias, isWith } = source._;
  const behind = isWith
    ? { table: alias }
    : { body: rawShape(slotAt(slot, '_', 'sql'), context, 'statement') };
  const use: DeclaredUse = { ...behind, alias, join: 'inner', source };
  return { uses: [use], subqueries: none };
}

function namedTable(
  slot: Slot,
  source: Table | View,
  mayReplace: boolean,
  context: BuilderContext,
): DeclaredUse {
  const { table, databaseSchema, alias } = namesOf(source);
  const path = databaseSchema === undefined ? table : `${databaseSchema}.${table}`;
  const replace: Narrow = (condition, placement) => {
    const rows = written(
      targetAt(placement, context),
      (text) =>
        `SELECT * FROM ${text.path(path)} AS ${text.name(placement.alias)} WHERE ${text.of(condition)}`,
    );
    slot.set(new Subquery(rows, {}, alias ?? table));
  };
  // A subquery has no database schema, so `shop.products.id` would no longer name its column.
  const isNamedInFull = alias === undefined && databaseSchema !== undefined;
  return {
    table,
    databaseSchema,
    alias: alias ?? path,
    join: 'inner',
    replace: mayReplace && !isNamedInFull ? replace : undefined,
    source,
  };
}

function rawShape(
  slot: Slot,
  context: BuilderContext,
  role: 'statement' | 'tables',
  raw: RawText = rawTextOf(slot.get(), context.writer),
): Shape {
  const rewrite: Parameters<typeof shapeOfText>[0]['rewrite'] = (insertions) => {
    const chunks = chunksOf(raw, insertions, ({ sql, placement }) =>
      written(targetAt(placement, context), (text) => text.of(sql)),
    );
    // Changing only the chunks keeps what `mapWith` has set.
    if (is(slot.get(), SQL)) slotAt(slot, 'queryChunks').set(chunks);
    else slot.set(new SQL(chunks));
  };
  return shapeOfText({ text: raw.text, dialect: context.dialect, rewrite }, role);
}
