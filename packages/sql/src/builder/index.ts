// What an adapter for a SQL query builder needs: the query as a tree of SQL, and a way to print its raw leaves.

// Shared by our own adapters, and no part of the public API.
export { conversionOf } from '../conversions.ts';
export { bytesInPlaceOf, withoutEscapes } from '../dialects/mysql-escaping.ts';
export { quoted } from '../dialects/spelling.ts';
export { REGEX_FUNCTION } from '../dialects/sqlite.ts';
export { FACET_ROWS, type FacetStatement, readFacet } from '../facets/count.ts';
export { type KeyRequest, type KeyRow, keySelect } from '../paging/by-key.ts';
export { type Layout, type Merging, mergesRows, mergingOf } from '../paging/merging.ts';
export { readPage } from '../paging/paginate.ts';
export { type Fetched, LINK_ALIAS, placeOf, plainRows, type RawRow, type Reader } from '../paging/reader.ts';
export { columnsOf, type Statement, searchStatement } from '../paging/statement.ts';
export { shownValues, showTransformed } from '../paging/transformed-items.ts';
export { type Printer, print } from '../print.ts';
export { type MainTable, narrowAroundMain } from '../shapes/main-table.ts';
export { isSameName, qualifierOf, unqualified } from '../shapes/names.ts';
export { narrowEveryUse, scopeSql } from '../shapes/narrow.ts';
export { type Insertion, shapeOfText } from '../shapes/raw-shape.ts';
export { hasLooseOr, projectionOfText } from '../shapes/raw-terms.ts';
export type { Narrow, Placement, Projection, Shape, TableUse, Term } from '../shapes/shape.ts';
export { type Slot, slotAt } from '../shapes/slot.ts';
export { printStandalone } from '../to-sql.ts';
export type { Column, Fragment, Operand, Parameter, Source, Sql, Subquery } from '../tree.ts';
export { TRUE } from '../tree.ts';
export { whereSql } from '../where.ts';
