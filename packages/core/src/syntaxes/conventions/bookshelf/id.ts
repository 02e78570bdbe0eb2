export const BOOKSHELF: symbol = /* @__PURE__ */ Symbol.for('wherekit.bookshelf');
