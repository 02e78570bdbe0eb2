// Only `print` imports this file. A flat or tree syntax needs no line here, as it is printed from its table.

export { agGridPrinter } from './conventions/ag-grid/printer.ts';
export { bookshelfPrinter } from './conventions/bookshelf/printer.ts';
export { elasticPrinter } from './conventions/elastic/printer.ts';
export { infixPrinter } from './conventions/infix/printer.ts';
export { kqlPrinter } from './conventions/kql/printer.ts';
export { lucenePrinter } from './conventions/lucene/printer.ts';
export { mongoPrinter } from './conventions/mongo/printer.ts';
export { muiGridPrinter } from './conventions/mui-grid/printer.ts';
export { odataPrinter } from './conventions/odata/printer.ts';
export { reactAdminPrinter } from './conventions/react-admin/printer.ts';
export { reactQueryBuilderPrinter } from './conventions/react-query-builder/printer.ts';
export { rsqlPrinter } from './conventions/rsql/printer.ts';
export { tanstackTablePrinter } from './conventions/tanstack-table/printer.ts';
