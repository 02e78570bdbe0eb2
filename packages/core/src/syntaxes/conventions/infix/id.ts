export const INFIX: symbol = /* @__PURE__ */ Symbol.for('wherekit.infix');
