/** Pairs this syntax with its printer and its completions, which `parse` must not bundle. */
export const LUCENE: symbol = /* @__PURE__ */ Symbol.for('wherekit.lucene');
