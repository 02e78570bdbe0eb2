/** Pairs this syntax with its printer, which `parse` must not bundle. */
export const AG_GRID: symbol = /* @__PURE__ */ Symbol.for('wherekit.agGrid');
