import type { AgGridColumn } from '@wherekit/core/syntaxes';
import type { ColDef } from 'ag-grid-community';
import { expectTypeOf, test } from 'vitest';

test("a column fits AG Grid's own type", () => {
  expectTypeOf<AgGridColumn>().toExtend<ColDef>();
  expectTypeOf<keyof AgGridColumn>().toExtend<keyof ColDef>();
});
