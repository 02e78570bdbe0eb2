/** Pairs this syntax with its printer and its completions, which `parse` must not bundle. */
export const INFIX: symbol = /* @__PURE__ */ Symbol.for('wherekit.infix');
