import { createRequire } from 'node:module';
import { sqliteModule } from '@wherekit/sequelize';
import BetterSqlite from 'better-sqlite3';
import mysql2 from 'mysql2';
import pg from 'pg';
import { type Options, Sequelize } from 'sequelize';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';

/** The path of the real `sqlite3` package, which compiles natively and so is no dependency of ours. */
export const SQLITE3_MODULE = process.env.SQLITE3_MODULE;

/** A Sequelize instance on the database, with any further settings. Close it before the database closes. */
export function connectSequelize(
  database: Pick<SqlDatabase, 'dialect' | 'url'> & Partial<Pick<SqlDatabase, 'options'>>,
  settings: Options = {},
): Sequelize {
  const { dialect, url } = database;
  const isAltered = database.options?.driver === 'altered';
  // One connection, as PGlite has one session.
  const common = { logging: false, pool: { max: 1 } } as const;
  switch (dialect) {
    case 'postgres': {
      // All of PGlite's connections share one session, so a zone that was set on it would reach the other ORMs.
      const keepDefaultTimezone = !process.env.POSTGRES_URL;
      const altered = isAltered && { timezone: '+09:00', keepDefaultTimezone, minifyAliases: true };
      return new Sequelize(url, { ...common, dialectModule: pg, ...altered, ...settings });
    }
    case 'mysql': {
      const dialectOptions = isAltered
        ? { dateStrings: true, bigNumberStrings: true, decimalNumbers: true }
        : {};
      return new Sequelize(url, { ...common, dialectModule: mysql2, dialectOptions, ...settings });
    }
    case 'sqlite': {
      const dialectModule = SQLITE3_MODULE
        ? createRequire(import.meta.url)(SQLITE3_MODULE)
        : sqliteModule(BetterSqlite);
      return new Sequelize({ ...common, dialect, storage: url, dialectModule, ...settings });
    }
  }
}
