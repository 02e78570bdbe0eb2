export const LUCENE: symbol = /* @__PURE__ */ Symbol.for('wherekit.lucene');
