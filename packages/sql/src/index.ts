export type { IndexAdvice } from '@wherekit/core/adapter';
export { adviseIndexes } from './indexes/advise.ts';
export { type SqlClause, type SqlOptions, toSql } from './to-sql.ts';
