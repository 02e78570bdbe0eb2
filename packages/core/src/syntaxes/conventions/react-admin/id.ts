/** Pairs this syntax with its printer, which `parse` must not bundle. */
export const REACT_ADMIN: symbol = /* @__PURE__ */ Symbol.for('wherekit.reactAdmin');
