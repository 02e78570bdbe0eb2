import { sqliteModule, toSequelize } from '@wherekit/sequelize';
import Database from 'better-sqlite3';
import { DataTypes, Sequelize } from 'sequelize';
import type { Orm } from './orm.ts';

export function sequelizeOrm(filename: string): Orm {
  return {
    name: 'Sequelize',
    database: 'SQLite',
    call: "Country.findAll({ attributes: ['code'], where: toSequelize(Country, q) })",
    async search(query) {
      let sql = '';
      const sequelize = new Sequelize({
        dialect: 'sqlite',
        storage: filename,
        dialectModule: sqliteModule(Database),
        logging(message) {
          sql = message.replace('Executing (default): ', '');
        },
      });
      try {
        // Columns and tables that no model has are read under the schema's names.
        const code = { type: DataTypes.TEXT, primaryKey: true };
        const Country = sequelize.define('Country', { code }, { tableName: 'countries', timestamps: false });
        const found = await Country.findAll({ attributes: ['code'], where: toSequelize(Country, query) });
        return { made: { sql, params: [] }, rows: found.map((country) => country.toJSON()) };
      } finally {
        await sequelize.close();
      }
    },
  };
}
