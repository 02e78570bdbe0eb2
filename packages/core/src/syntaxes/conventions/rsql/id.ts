/** Pairs this syntax with its printer and its completions, which `parse` must not bundle. */
export const RSQL: symbol = /* @__PURE__ */ Symbol.for('wherekit.rsql');
