import type { Page, PageOptions, Query } from '@wherekit/core';
import { type FieldRef, selectedFields } from '@wherekit/core/adapter';
import {
  type Column,
  columnsOf,
  type Fetched,
  placeOf,
  plainRows,
  type RawRow,
  type Reader,
  readPage,
  type Statement,
} from '@wherekit/sql/builder';
import type { EntityMetadata, ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { applyStatement, narrowWholeEntity, propertyPath, type Select } from './apply.ts';
import { columnMetadata, entityOf } from './entities.ts';
import { aliasesOf, isGrouped, mayRepeatRows, queryRunnerOf, selectionsOf } from './internals.ts';
import { type Target, type TypeormOptions, targetFor, targetOf } from './target.ts';

/**
 * Runs the query on a copy of the builder, and returns one page of entities.
 *
 * @example
 * ```ts
 * const page = await paginate(repository.createQueryBuilder('p'), parseRequest('q=laptop&limit=20', products));
 * ```
 */
export async function paginate<Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: Query,
  options: TypeormOptions & PageOptions = {},
): Promise<Page<Entity>> {
  const reader = readerOf(builder.clone(), targetOf(builder, query, options), selectedFields(query));
  return (await readPage(reader, query, options)) as Page<Entity>;
}

const ROW = 'wkrow';

/** `visible` is what stands in for the whole entity, where the caller selects that beside something else. */
function readerOf(builder: Select, target: Target, visible: readonly FieldRef[]): Reader {
  const { dataSource, entity } = target;
  const copyWith = (statement: Statement): Select => {
    const copy = builder.clone();
    applyStatement(copy, statement, target);
    return copy;
  };
  const empty = (): Select => dataSource.createQueryBuilder(queryRunnerOf(builder));
  const readRaw = plainRows((statement) => copyWith(statement).getRawMany());
  const selections = selectionsOf(builder);
  const isMain = aliasesOf(builder)[0]?.name === target.alias;
  const selectsEntity = selections.some(
    ({ selection, aliasName }) => !aliasName && selection.split('.')[0] === target.alias,
  );

  return {
    dialect: target.dialect,
    hasSelection: selections.some(({ selection }) => selection !== target.alias),
    mayRepeatRows: mayRepeatRows(builder, target.alias),
    isGrouped: isGrouped(builder),
    async read(statement, fields, row) {
      const hasEntities = statement.keepsSelection ? selectsEntity : fields.length > 0;
      if (!entity || !isMain || !hasEntities) return readRaw(statement, fields, row);
      const narrows =
        !statement.keepsSelection || selections.some(({ selection }) => selection === target.alias);
      const shown = (statement.keepsSelection ? visible : fields).map(
        (field): Shown => [field, columnsOf(field, row)],
      );
      const paths = shown.flatMap(([, columns]) => columns.map((column) => propertyPath(column, target)));
      const copy = copyWith(statement);
      if (statement.keepsSelection) narrowWholeEntity(copy, paths, target);
      else copy.addSelect(paths);
      const fetched = await readEntities(copy, entity, target.alias);
      if (narrows)
        for (const item of new Set(fetched.map((each) => each.item))) underFieldNames(item, shown, entity);
      return fetched;
    },
    async count(statement) {
      const rows = copyWith(statement);
      const counting = empty().select('COUNT(*)', 'total').from(`(${rows.getQuery()})`, 'wkrows');
      return (await counting.setParameters(rows.getParameters()).getRawOne())?.total;
    },
    open(relation, isJunction) {
      const table = isJunction && relation.through ? relation.through.table : relation.table;
      const source = {
        alias: ROW,
        table,
        from: { source: { alias: undefined, table }, relation, isJunction },
      };
      const related = empty().from(entityOf(source, target)?.target ?? table, ROW) as Select;
      return readerOf(related, targetFor(related, table, {}), []);
    },
  };
}

/** Pairs each raw row with its entity. TypeORM makes one entity for each primary key, in the order that it meets them. */
async function readEntities(builder: Select, entity: EntityMetadata, alias: string): Promise<Fetched[]> {
  const keys = entity.primaryColumns.map(({ databaseName }, index) => {
    builder.addSelect(`${builder.escape(alias)}.${builder.escape(databaseName)}`, `wkprimary${index}`);
    return `wkprimary${index}`;
  });
  const { raw, entities } = await builder.getRawAndEntities<RawRow>();
  const places = new Map<unknown, number>();
  return raw.map((row, index) => {
    // A view may have no primary key, and then each row is an entity.
    const id =
      keys.length > 0
        ? keys.map((key) => (typeof row[key] === 'object' ? JSON.stringify(row[key]) : row[key])).join('\0')
        : index;
    if (!places.has(id)) places.set(id, places.size);
    return { raw: row, item: entities[places.get(id) as number] as RawRow };
  });
}

type Shown = [FieldRef, Column[]];

function underFieldNames(item: RawRow, shown: readonly Shown[], entity: EntityMetadata): void {
  const values = shown.map(([{ name }, columns]) => {
    const [first, second] = columns.map(
      (column) => columnMetadata(entity, column)?.getEntityValue(item) ?? null,
    );
    return [name, columns.length > 1 ? placeOf(first, second) : first] as const;
  });
  // A class's own defaults would pass for the values of columns that were never read.
  for (const column of entity.columns) {
    const [property = ''] = column.propertyPath.split('.');
    if (!column.relationMetadata || column.relationMetadata.propertyName !== property) delete item[property];
  }
  for (const [name, value] of values) item[name] = value;
}
