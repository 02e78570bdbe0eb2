// What an adapter for a SQL query builder needs: the query as a tree of SQL, and a way to print its raw leaves.

export { readPage } from '../paging/paginate.ts';
export { type Fetched, placeOf, plainRows, type RawRow, type Reader } from '../paging/reader.ts';
export { columnsOf, type Statement, searchStatement } from '../paging/statement.ts';
export { type Printer, print } from '../print.ts';
export { printStandalone } from '../to-sql.ts';
export type { Column, Fragment, Operand, Parameter, Source, Sql, Subquery } from '../tree.ts';
export { TRUE } from '../tree.ts';
export { whereSql } from '../where.ts';
