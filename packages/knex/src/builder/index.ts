// What the adapter for Objection, which is built on Knex, shares with this one. It is no part of the public API.

export { applyStatement } from '../apply.ts';
export {
  addClauses,
  bracketConditions,
  clausesOf,
  copyOf,
  emptyLike,
  hasSelection,
  internalsOf,
} from '../internals.ts';
export { layoutOf, narrowOtherUses, sortableMain } from '../narrow.ts';
export { pageOf, readerOf } from '../paginate.ts';
export { qualified, toRaw } from '../render.ts';
export { selectOn } from '../schema.ts';
export { dialectFor, type KnexOptions, type RelatedRows, type Target } from '../target.ts';
export { whereSearch } from '../where.ts';
