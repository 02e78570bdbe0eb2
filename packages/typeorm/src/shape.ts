import {
  type Narrow,
  type Placement,
  qualifierOf,
  type Shape,
  type Slot,
  shapeOfText,
  type TableUse,
  unqualified,
} from '@wherekit/sql/builder';
import type { EntityMetadata } from 'typeorm';
import { andCondition } from './conditions.ts';
import { type Alias, type Builder, fromsOf, type Join, joinsOf, mainAliasOf } from './internals.ts';
import { idLoadsOf, nestedRelationLoadsOf } from './later-reads.ts';
import { NO_PROJECTION } from './projection.ts';
import { Renderer } from './render.ts';
import { dialectOf, isTable, tablePathOf, targetInText, targetOf } from './target.ts';
import { commonTableTextsOf, expressionTextsOf, subqueryTextOf } from './texts.ts';

// Describes a builder to `@wherekit/sql`, which decides where each condition goes.

export interface Context {
  readonly builder: Builder;
  /** The schema's table. */
  readonly table: string;
  /** Called before any change, which it may refuse. */
  beforeChange?(): void;
}

const MAY_READ_TABLE = /\b(?:select|table)\b/i;
const EMPTY: Shape = {
  uses: [],
  arms: [],
  commonTables: [],
  subqueries: () => [],
  projection: () => NO_PROJECTION,
};

/** A condition goes on `taker`, which in a callback of `Brackets` is not the statement's builder. */
export function shapeOf(context: Context, taker: Builder): Shape {
  const { builder, table } = context;
  const joins = joinsOf(builder);
  return {
    ...EMPTY,
    uses: [
      ...fromsOf(builder).map((alias) => useOf(alias, context)),
      ...joins.map((join) => joinedUseOf(join, joins, context)),
    ],
    commonTables: commonTableTextsOf(builder).map(({ name, isRecursive, columnNames, text }) => ({
      name,
      isRecursive,
      body: renamed(textShapeOf(text, context), columnNames),
    })),
    subqueries: () => [
      ...[...new Set([builder, taker])]
        .flatMap(expressionTextsOf)
        .filter((text) => MAY_READ_TABLE.test(text.get()))
        .map((text) => textShapeOf(text, context)),
      ...laterShapesOf(context),
    ],
    where(condition, placement) {
      context.beforeChange?.();
      andCondition(taker, condition, targetOf(builder, table, placement));
    },
  };
}

/** A schema may name its table without the data source's `entityPrefix`, which the text of a subquery has. */
function nameOf(entity: EntityMetadata, table: string): string | undefined {
  if (isTable(entity, table)) return entity.tableName;
  // Its name is the same, but the schema asks for the one in another database schema.
  const isNamesake = entity.tableName === unqualified(table) && entity.tablePath !== entity.tableName;
  return isNamesake ? undefined : entity.tableNameWithoutPrefix;
}

function useOf(alias: Alias, context: Context): TableUse {
  const path = tablePathOf(alias);
  const use = { alias: alias.name, join: 'inner' } as const;
  if (path === undefined)
    return { ...use, body: textShapeOf(subqueryTextOf(context.builder, alias.name), context) };
  const table = alias.hasMetadata ? nameOf(alias.metadata, context.table) : unqualified(path);
  return { ...use, table, databaseSchema: qualifierOf(path) };
}

/** TypeORM 1 puts an inner join in brackets with the left join that it starts from. */
function isOptional(join: Join | undefined, joins: readonly Join[]): boolean {
  if (!join) return false;
  const parent = joins.find(({ alias }) => alias.name === join.parentAlias);
  return join.direction === 'LEFT' || isOptional(parent, joins);
}

function joinedUseOf(join: Join, joins: readonly Join[], context: Context): TableUse {
  const on: Narrow = (condition, placement) => {
    context.beforeChange?.();
    const text = new Renderer(targetOf(context.builder, context.table, placement)).text(condition);
    join.condition = join.condition ? `(${join.condition}) AND ${text}` : text;
  };
  return { ...useOf(join.alias, context), join: isOptional(join, joins) ? 'left' : 'inner', on };
}

function textShapeOf(slot: Slot<string>, context: Context): Shape {
  const { builder, table } = context;
  const text = slot.get();
  return shapeOfText({
    text,
    dialect: dialectOf(builder),
    rewrite(insertions) {
      context.beforeChange?.();
      const pieces = insertions.map(({ at, sql, placement }, index) => {
        const inserted = new Renderer(targetInText(builder, table, placement)).text(sql);
        return text.slice(insertions[index - 1]?.at ?? 0, at) + inserted;
      });
      slot.set(pieces.join('') + text.slice(insertions.at(-1)?.at ?? 0));
    },
  });
}

/** A common table expression may give its columns new names. */
function renamed(body: Shape, columnNames: readonly string[] | undefined): Shape {
  if (!columnNames) return body;
  const projection: Shape['projection'] = () => {
    const own = body.projection();
    const hasStar = own.selection.some(({ column }) => column === '*');
    const termAt = (index: number, column: string) => (hasStar ? { column } : own.selection[index]);
    return { ...own, selection: columnNames.map((alias, index) => ({ ...termAt(index, alias), alias })) };
  };
  return { ...body, projection };
}

/** The statements that TypeORM sends after the select. */
function laterShapesOf(context: Context): Shape[] {
  const { builder, table } = context;
  const shapeFor = (entity: EntityMetadata, where: Narrow): Shape => {
    const use = { table: nameOf(entity, table), databaseSchema: qualifierOf(entity.tablePath) };
    return { ...EMPTY, uses: [{ ...use, alias: undefined, join: 'inner' }], where };
  };
  const ids = idLoadsOf(builder).map((load) =>
    shapeFor(load.relation.inverseEntityMetadata, (condition, placement) => {
      context.beforeChange?.();
      const own = load.queryBuilderFactory;
      load.queryBuilderFactory = (loader) => {
        own?.(loader);
        const there: Placement = { ...placement, alias: mainAliasOf(loader)?.name ?? table };
        andCondition(loader, condition, targetOf(loader, table, there));
        return loader;
      };
    }),
  );
  const relations = nestedRelationLoadsOf(builder).map(({ inverseEntityMetadata, propertyPath }) =>
    shapeFor(inverseEntityMetadata, () => {
      throw new TypeError(
        `The relation "${propertyPath}" is loaded by a statement that cannot be narrowed. Join it, or use relationLoadStrategy: 'join'.`,
      );
    }),
  );
  return [...ids, ...relations];
}
