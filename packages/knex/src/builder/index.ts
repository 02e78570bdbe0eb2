// What the adapter for Objection, which is built on Knex, shares with this one. It is no part of the public API.

/** @internal */
export { applyStatement } from '../apply.ts';
/** @internal */
export {
  addClauses,
  bracketConditions,
  clausesOf,
  copyOf,
  emptyLike,
  hasSelection,
  internalsOf,
} from '../internals.ts';
/** @internal */
export { layoutOf, narrowOtherUses, sortableMain } from '../narrow.ts';
/** @internal */
export { pageOf, readerOf } from '../paginate.ts';
/** @internal */
export { qualified, toRaw } from '../render.ts';
/** @internal */
export { selectOn } from '../schema.ts';
/** @internal */
export { dialectFor, type KnexOptions, type RelatedRows, type Target } from '../target.ts';
/** @internal */
export { whereSearch } from '../where.ts';
