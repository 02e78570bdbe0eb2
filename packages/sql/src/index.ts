export { type SqlClause, type SqlOptions, toSql } from './to-sql.ts';
