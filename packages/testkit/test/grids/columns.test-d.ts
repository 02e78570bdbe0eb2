import type { GridColDef } from '@mui/x-data-grid';
import type { muiGridColumns } from '@wherekit/core/syntaxes';
import { expectTypeOf, test } from 'vitest';

test("the columns fit MUI's own type", () => {
  expectTypeOf<ReturnType<typeof muiGridColumns>[number]>().toExtend<GridColDef>();
});
