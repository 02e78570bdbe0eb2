/** Pairs this syntax with its printer, which `parse` must not bundle. */
export const REACT_QUERY_BUILDER: symbol = /* @__PURE__ */ Symbol.for('wherekit.reactQueryBuilder');
