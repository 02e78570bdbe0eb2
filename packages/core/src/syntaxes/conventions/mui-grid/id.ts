/** Links the syntax to its printer. */
export const MUI_GRID: symbol = /* @__PURE__ */ Symbol.for('wherekit.muiGrid');
