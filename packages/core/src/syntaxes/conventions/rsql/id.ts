export const RSQL: symbol = /* @__PURE__ */ Symbol.for('wherekit.rsql');
