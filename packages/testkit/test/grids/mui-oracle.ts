// MUI X Data Grid itself, filtering and sorting rows in a simulated browser.
import type { GridApi, GridColDef, GridFilterItem, GridFilterModel, GridSortModel } from '@mui/x-data-grid';
import { JSDOM } from 'jsdom';
import { vi } from 'vitest';

export interface MuiOracle {
  idsOf(filterModel: GridFilterModel, sortModel: GridSortModel): number[];
  /** Whether the grid applies the item at all. */
  applies(item: GridFilterItem): boolean;
  close(): void;
}

export async function openMuiGrid(rows: readonly object[], columns: GridColDef[]): Promise<MuiOracle> {
  const { window } = new JSDOM('<!doctype html><body></body>', { pretendToBeVisual: true });
  const globals =
    'window document navigator Element HTMLElement getComputedStyle requestAnimationFrame cancelAnimationFrame';
  for (const name of globals.split(' ')) vi.stubGlobal(name, window[name]);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const { act, createElement } = await import('react');
  const { createRoot } = await import('react-dom/client');
  const { DataGrid, gridFilteredSortedRowIdsSelector } = await import('@mui/x-data-grid');

  // The grid leaves ties in the order of its rows, so a descending sort gets them in reverse.
  const apiRef: { current: GridApi | null } = { current: null };
  // Drawing the cells would take most of the test's time.
  const slots = { row: () => null, columnHeaders: () => null };
  const root = createRoot(window.document.createElement('div'));
  await act(async () =>
    root.render(createElement(DataGrid, { apiRef, rows, columns, slots, hideFooter: true })),
  );
  const api = apiRef.current as GridApi;
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  return {
    idsOf(filterModel, sortModel) {
      // The models are cloned, as the grid cannot compare objects that have no prototype.
      api.setRows(sortModel[0]?.sort === 'desc' ? rows.toReversed() : [...rows]);
      api.setFilterModel(structuredClone(filterModel));
      api.setSortModel(structuredClone(sortModel));
      return gridFilteredSortedRowIdsSelector({ current: api }).map(Number);
    },
    applies(item) {
      const column = api.getColumn(item.field) as GridColDef;
      const parse = (value: unknown) =>
        column.valueParser ? column.valueParser(value, undefined, column, apiRef as never) : value;
      const value = Array.isArray(item.value) ? item.value.map(parse) : parse(item.value);
      const operator = column.filterOperators?.find((each) => each.value === item.operator);
      return typeof operator?.getApplyFilterFn({ ...item, value }, column) === 'function';
    },
    close() {
      root.unmount();
      window.close();
    },
  };
}
