/** Pairs this syntax with its printer, which `parse` must not bundle. */
export const MONGO: symbol = /* @__PURE__ */ Symbol.for('wherekit.mongo');
