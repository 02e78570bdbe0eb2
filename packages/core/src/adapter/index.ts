// What an adapter needs of core, so that no adapter decides a rule of meaning by itself.

export { recogniseCopies, sharedByCopies } from '../errors/copies.ts';
export { unsupported } from '../errors/query-error.ts';
export { type FacetGroup, finishFacet, withFacets } from '../facets/finish.ts';
export { type FacetPlan, planFacets, withoutFacets } from '../facets/plan.ts';
export { foreignCursor } from '../paging/cursor.ts';
export { asValue, sortType } from '../paging/cursor-values.ts';
export { type KeysetTerms, keysetTest } from '../paging/keyset.ts';
export {
  checkIncludedRows,
  finishPage,
  MOST_INCLUDED_ROWS,
  type PagePlan,
  planPage,
  selectedFields,
} from '../paging/plan.ts';
export {
  type Included,
  type Loaded,
  loadIncludes,
  loadIncludesSync,
  makeItem,
  type Projection,
  planProjection,
} from '../paging/projection.ts';
export { totalSort } from '../paging/tie-break.ts';
export { crossesArrays } from '../query/array-paths.ts';
export { combinationsOf } from '../query/combinations.ts';
export type * from '../query/condition.ts';
export { derivedRef, stepsOf } from '../query/derived.ts';
export { dialectOf } from '../query/dialect.ts';
export { hasFullText, isFullText, tokensOf } from '../query/full-text.ts';
export { angleOf, boundingBox, haversine, haversineLimit } from '../query/geo.ts';
export { isQuery, isSchema } from '../query/guards.ts';
export { groupTuples, linkOf } from '../query/links.ts';
export { ALWAYS, allOf, anyOf, NEVER, negate } from '../query/logic.ts';
export { inMilliseconds } from '../query/milliseconds.ts';
export { withoutNamedFilters } from '../query/named-filters.ts';
export { compareDecimals } from '../query/order.ts';
export { hasParentPage, parentPageOf, withPerParent } from '../query/per-parent.ts';
export type { Include } from '../query/query.ts';
export { shownName } from '../query/shown-name.ts';
export type * from '../query/sort.ts';
export { foldAccents } from '../text/accents.ts';
export { caseVariants, foldCase, isAscii, otherCase } from '../text/case.ts';
export { ANY_RUN, escapeLike, type LikePart, likeParts, ONE_CHARACTER } from '../text/like.ts';
export { textMatcher } from '../text/matchers.ts';
export { regexAsLikes } from '../text/regex-likes.ts';
export type { RegexFlavour } from '../text/regex-writer.ts';
export { regexesFor } from '../text/regexes.ts';
export { spellingsOf } from '../text/spellings.ts';
export { type ClockChanges, clockChangesOf, LAST_LISTED_YEAR, partAt } from '../values/clock-changes.ts';
export { fromColumnZone, inColumnZone } from '../values/column-zone.ts';
export { readWrittenDate } from '../values/written-dates.ts';
export { type FieldNeed, type IndexAdvice, type IndexNeeds, indexNeeds } from './index-needs.ts';
export { syntaxFactories } from './syntaxes.ts';
export { installedVersionCheck, type Peer, versionCheck } from './versions.ts';
