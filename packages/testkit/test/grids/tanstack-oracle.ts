// TanStack Table itself, in versions 8 and 9, filtering and sorting rows.
import * as nine from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import * as eight from 'table-core-8';

export interface TableState {
  columnFilters: { id: string; value: unknown }[];
  globalFilter: string | undefined;
  sorting: { id: string; desc: boolean }[];
}

export interface TableColumn {
  accessorKey: string;
  enableGlobalFilter: boolean;
  filterFn?: string;
}

type Row = { id: number };

/** The table leaves ties in the order of its rows, so the key is added as we add it. */
function withKey(sorting: TableState['sorting']): TableState['sorting'] {
  return [...sorting, { id: 'id', desc: sorting.at(-1)?.desc ?? false }];
}

export function idsInVersion9(data: Row[], columns: TableColumn[], state: TableState): number[] {
  const features = nine.tableFeatures({
    coreReactivityFeature: storeReactivityBindings(),
    columnFilteringFeature: nine.columnFilteringFeature,
    globalFilteringFeature: nine.globalFilteringFeature,
    rowSortingFeature: nine.rowSortingFeature,
    filteredRowModel: nine.createFilteredRowModel(),
    sortedRowModel: nine.createSortedRowModel(),
    filterFns: nine.filterFns,
    sortFns: nine.sortFns,
  });
  const table = nine.constructTable({ features, data, columns: columns as never });
  table.setColumnFilters(state.columnFilters);
  table.setGlobalFilter(state.globalFilter);
  table.setSorting(withKey(state.sorting));
  return table.getRowModel().rows.map(({ original }) => original.id);
}

export function idsInVersion8(data: Row[], columns: TableColumn[], given: TableState): number[] {
  let state = {} as eight.TableState;
  const table = eight.createTable({
    data,
    columns: columns as eight.ColumnDef<Row>[],
    state,
    renderFallbackValue: null,
    getCoreRowModel: eight.getCoreRowModel(),
    getFilteredRowModel: eight.getFilteredRowModel(),
    getSortedRowModel: eight.getSortedRowModel(),
    onStateChange(update) {
      state = eight.functionalUpdate(update, state);
      table.setOptions((options) => ({ ...options, state }));
    },
  });
  table.setState(table.initialState);
  table.setColumnFilters(given.columnFilters);
  table.setGlobalFilter(given.globalFilter);
  table.setSorting(withKey(given.sorting));
  return table.getRowModel().rows.map(({ original }) => original.id);
}
