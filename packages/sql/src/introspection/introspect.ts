import type { Dialect, Schema } from '@wherekit/core';
import {
  type ModelChoice,
  type ModelDescription,
  type ModelField,
  type ModelRelation,
  oneOrAll,
  schemaFromDescription,
} from '@wherekit/core/models';
import type { Catalog, CatalogColumn, Select } from './catalog.ts';
import { keyAmong, type Link, linksByName } from './links.ts';
import { mysqlCatalog } from './mysql.ts';
import { postgresCatalog } from './postgres.ts';
import { sqliteCatalog } from './sqlite.ts';
import { type Table, tablesOf } from './tables.ts';
import { typeOfColumn } from './types.ts';

/**
 * What to expose of a live table. With `naming: 'snake_case'`, the column `created_at` is the field `createdAt`.
 *
 * @example
 * ```ts
 * const choice: TableChoice = { naming: 'snake_case', fields: ['id', 'createdAt', 'brand.name'] };
 * ```
 */
export type TableChoice = ModelChoice;

interface Database {
  readonly tables: ReadonlyMap<string, Table>;
  readonly dialect: Dialect;
  /** Turns the name of a column or a relation in the database into its name in the schema. */
  readonly nameOf: (name: string) => string;
  readonly find: (table: string) => Table | undefined;
}

const CATALOGS: Readonly<Record<Dialect, (select: Select) => Promise<Catalog>>> = {
  postgres: postgresCatalog,
  mysql: mysqlCatalog,
  sqlite: sqliteCatalog,
};

function camelCase(name: string): string {
  return name.replace(/(?<=[^_])_+(\p{L})/gu, (_, letter: string) => letter.toUpperCase());
}

function fieldOf(
  { name, type, native = type, nullable, values, indexNulls }: CatalogColumn,
  dialect: Dialect,
): ModelField {
  // `any` is SQLite's own name for a column with no type.
  const field = {
    sourceType: type || 'untyped',
    native: native || 'any',
    column: name,
    nullable,
    ...(indexNulls && { indexNulls }),
  };
  if (values?.length) return { ...field, type: type as 'enum' | 'enum[]', values };
  // An enum may have no values yet.
  return { ...field, type: typeOfColumn(values ? type.replace('enum', 'text') : field.native, dialect) };
}

function describe(table: Table, database: Database): ModelDescription {
  const { tables, dialect, nameOf, find } = database;
  const fields = new Map(table.columns.map((column) => [nameOf(column.name), fieldOf(column, dialect)]));
  if (fields.size < table.columns.length) {
    throw new TypeError(
      `Two columns of "${table.name}" have the same name in camelCase. Leave out "naming".`,
    );
  }
  const relations = new Map<string, () => ModelRelation | string>();
  for (const [name, links] of linksByName(table, tables)) {
    relations.set(nameOf(name), () => {
      if (links.length > 1)
        return `could be ${links.map((each) => `"${nameOf(each.longName)}"`).join(' or ')}`;
      const { kind, schema, from, to, through, isEnforced } = links[0] as Link;
      return {
        kind,
        from: oneOrAll(from.map(nameOf)),
        to: oneOrAll(to.map(nameOf)),
        ...(through && { through: { ...through, from: oneOrAll(through.from), to: oneOrAll(through.to) } }),
        ...(isEnforced && { enforced: true }),
        model: describe(tables.get(schema) as Table, database),
      };
    });
  }
  for (const name of fields.keys()) relations.delete(name);
  return {
    table: table.name,
    dialect,
    key: keyAmong(table, (name) => fields.get(nameOf(name))).map(nameOf),
    fields,
    relations,
    modelOf(name) {
      const other = find(name);
      return other && describe(other, database);
    },
  };
}

/**
 * The schema of a table or view, from the database's own catalog.
 *
 * @example
 * ```ts
 * await introspect(async (sql) => (await pool.query(sql)).rows, 'postgres', 'products', { fields: ['id'] });
 * ```
 */
export async function introspect(
  select: Select,
  dialect: Dialect,
  table: string,
  choice: TableChoice,
): Promise<Schema> {
  const nameOf = choice?.naming === 'snake_case' ? camelCase : String;
  const found = (await readTables(select, dialect, nameOf))(table);
  if (!found) throw new TypeError(`The database has no table or view "${table}".`);
  return schemaFromDescription(found, choice);
}

/**
 * Reads the database's catalog, and gives a function that describes one of its tables or views.
 *
 * @internal
 */
export async function readTables(
  select: Select,
  dialect: Dialect,
  nameOf: Database['nameOf'] = String,
): Promise<ModelDescription['modelOf']> {
  const catalog = await CATALOGS[dialect](select);
  const tables = tablesOf(catalog);
  // A builder that maps names knows `product_stores` as `productStores`.
  const find = (name: string): Table | undefined =>
    tables.get(catalog.unqualified?.get(name) ?? name) ??
    [...tables.values()].find((each) => camelCase(each.name) === name);
  return (name) => {
    const found = find(name);
    return found && describe(found, { tables, dialect, nameOf, find });
  };
}
