// What the adapters need to read a schema from a live table, or from an ORM's SQL types.

export { introspect, readTables, type TableChoice } from './introspect.ts';
export { keyAmong, type Link, type LinkedTable, linksByName } from './links.ts';
export { typeOfColumn } from './types.ts';
