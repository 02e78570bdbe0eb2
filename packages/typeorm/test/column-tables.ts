import { paginate, schemaFromEntity } from '@wherekit/typeorm';
import { EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';
import type { ColumnTable, ColumnTables } from '../../testkit/src/columns/tables.ts';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import type { Row } from '../../testkit/src/sql/server.ts';
import { connectTypeorm } from './connect.ts';

/** A type as SQL writes it, as the options of a column. */
function optionsOf({ type, entity }: ColumnTable): object {
  if (entity) return entity;
  const [, name = '', size, scale, unsigned, array, collation] =
    /^([^([]+?)(?:\((\d+)(?:,(\d+))?\))?( unsigned)?(\[\])?(?: collate (\w+))?$/i.exec(type) ?? [];
  const sizeName = /^(?:dec|time|datetime)/i.test(name) ? 'precision' : 'length';
  return {
    type: name.toLowerCase(),
    ...(size && { [sizeName]: Number(size) }),
    ...(scale && { scale: Number(scale) }),
    ...(collation && { collation }),
    unsigned: unsigned !== undefined,
    array: array !== undefined,
  };
}

export async function openColumnTables(
  database: SqlDatabase,
  tables: readonly ColumnTable[],
): Promise<ColumnTables> {
  const probe = await connectTypeorm(database);
  const { supportedDataTypes, withLengthColumnTypes } = probe.driver;
  const entities = tables.flatMap((table) => {
    const v = { ...optionsOf(table), nullable: true } as EntitySchemaColumnOptions;
    const type = probe.driver.normalizeType(v as never) as never;
    if (table.entity === false || !supportedDataTypes.includes(type)) return [];
    // TypeORM takes the size of MySQL's `bit` as its precision.
    const sized =
      v.length && !withLengthColumnTypes.includes(type)
        ? { ...v, length: '', precision: Number(v.length) }
        : v;
    return [
      new EntitySchema<Row>({ name: table.name, columns: { id: { type: Number, primary: true }, v: sized } }),
    ];
  });
  await probe.destroy();
  const source = await connectTypeorm(database, entities);
  return {
    schemaOf: async ({ name, choice }) =>
      source.hasMetadata(name) ? schemaFromEntity(source.getRepository(name), choice) : undefined,
    page: (query, options) =>
      paginate(source.getRepository<Row>(query.schema.table).createQueryBuilder('row'), query, options),
    close: () => source.destroy(),
  };
}
