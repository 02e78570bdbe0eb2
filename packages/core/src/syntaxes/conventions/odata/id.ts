export const ODATA: symbol = /* @__PURE__ */ Symbol.for('wherekit.odata');
