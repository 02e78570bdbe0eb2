import type { Dialect, Query } from '@wherekit/core';
import { toSequelizeOptions } from '@wherekit/sequelize';
import { DataTypes, Sequelize } from 'sequelize';
import type { Compiled } from '../search/outputs.ts';
import { asCode } from './code.ts';
import { laidOut } from './statement.ts';

export async function compile(query: Query, dialect: Dialect): Promise<Compiled> {
  // With a `dialectModule`, Sequelize does not look for pg, mysql2 or sqlite3. Only a connection would call it.
  const sequelize = new Sequelize({ dialect, dialectModule: {} });
  let sql = '';
  // Every statement goes through this method, so this catches the SQL before it needs a connection.
  Object.assign(sequelize, {
    async query(text: string): Promise<never[]> {
      sql = text;
      return [];
    },
  });
  // The model declares only its key. The adapter reads the other columns under the schema's names.
  const { key, table } = query.schema;
  const columns = key.map(({ property, column }) => [
    property,
    { type: DataTypes.TEXT, field: column, primaryKey: true },
  ]);
  const Country = sequelize.define('Country', Object.fromEntries(columns), {
    tableName: table,
    timestamps: false,
  });
  const options = { attributes: key.map(({ property }) => property) };
  await Country.findAll(toSequelizeOptions(Country, query, options));
  return {
    call: `Country.findAll(toSequelizeOptions(Country, query, ${asCode(options)}))`,
    code: laidOut(sql, dialect),
  };
}
