/** Links the syntax to its printer. */
export const TANSTACK_TABLE: symbol = /* @__PURE__ */ Symbol.for('wherekit.tanstackTable');
