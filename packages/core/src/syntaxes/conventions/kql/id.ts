export const KQL: symbol = /* @__PURE__ */ Symbol.for('wherekit.kql');
