import type { Dialect, Query, Schema } from '@wherekit/core';
import type { FieldRef } from '@wherekit/core/adapter';
import { applySearch } from '@wherekit/typeorm';
import { DataSource, type DataSourceOptions, EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';
import type { Compiled } from '../search/outputs.ts';
import { selectCall, statement } from './statement.ts';

/** Knows its entities, and never connects. */
class OfflineSource extends DataSource {
  async prepared(): Promise<this> {
    await this.buildMetadatas();
    return this;
  }
}

const DRIVERS = { postgres: 'postgres', mysql: 'mysql', sqlite: 'better-sqlite3' } as const;

function columnType({ type, array }: FieldRef, dialect: Dialect): EntitySchemaColumnOptions['type'] {
  const isPostgres = dialect === 'postgres';
  if (type === 'json' || (array && !isPostgres)) return isPostgres ? 'jsonb' : 'json';
  if (type === 'datetime') return isPostgres ? 'timestamptz' : 'datetime';
  if (type === 'uuid' && isPostgres) return 'uuid';
  if (type === 'geo') return 'float';
  return type === 'enum' || type === 'uuid' || type === 'objectId' ? 'text' : type;
}

/** The entity that an application would have written for the schema's table. */
function entityFor({ table, fields, key }: Schema, dialect: Dialect): EntitySchema {
  const columns = [...fields.values()].flatMap(({ ref }): [string, EntitySchemaColumnOptions][] => {
    if (ref.path.length > 0 || ref.derived) return [];
    const type = columnType(ref, dialect);
    if (ref.columns) return [ref.columns.lat, ref.columns.lon].map((name) => [name, { type }]);
    const primary = key.some(({ name }) => name === ref.name);
    return [
      [
        ref.property,
        {
          type,
          name: ref.column,
          nullable: ref.nullable,
          primary,
          array: ref.array && dialect === 'postgres',
        },
      ],
    ];
  });
  return new EntitySchema({ name: table, tableName: table, columns: Object.fromEntries(columns) });
}

export async function compile(query: Query, dialect: Dialect): Promise<Compiled> {
  const entity = entityFor(query.schema, dialect);
  // With a `driver`, TypeORM does not look for pg, mysql2 or better-sqlite3. Only a connection would call it.
  const options = {
    type: DRIVERS[dialect],
    driver: { isUnused: true },
    database: 'unused',
    entities: [entity],
  };
  const source = await new OfflineSource(options as DataSourceOptions).prepared();
  const paths = query.schema.key.map(({ property }) => `c.${property}`);
  const builder = applySearch(source.createQueryBuilder(entity, 'c').select(paths), query);
  return {
    call: `applySearch(repository.createQueryBuilder('c')${selectCall(paths)}, query)`,
    ...statement(...builder.getQueryAndParameters(), dialect),
  };
}
