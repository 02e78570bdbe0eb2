export const ELASTIC: symbol = /* @__PURE__ */ Symbol.for('wherekit.elastic');
