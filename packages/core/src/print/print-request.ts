import { putsNullsFirst } from '../bind/sort.ts';
import { unsupported } from '../errors/query-error.ts';
import { encodeCursor } from '../paging/cursor.ts';
import { totalSort } from '../paging/tie-break.ts';
import { safeParseRequest } from '../parse-request.ts';
import { isAlways } from '../query/logic.ts';
import { withPerParent } from '../query/per-parent.ts';
import type { Query } from '../query/query.ts';
import type { SortKey } from '../query/sort.ts';
import type { SortTerm } from '../syntaxes/context.ts';
import type { Pair } from '../syntaxes/flat/convention.ts';
import type { Role } from '../syntaxes/requests/keys.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import { queryString } from './flat-writer.ts';
import { searchedPhrases, splitWords } from './full-text.ts';
import { print, readBackOptions, writesPhrases } from './print.ts';

/** One sort field as a parameter. */
export function sortPair(term: SortTerm, { convention, keys }: Syntax): Pair | undefined {
  const [key] = keys.sort;
  if (key === undefined) return undefined;
  if (convention.writeSort) return convention.writeSort(term, key);
  return [key, `${term.descending ? '-' : ''}${term.name}${term.nulls ? ` nulls ${term.nulls}` : ''}`];
}

function sortPairs({ sort, schema }: Query, syntax: Syntax): Pair[] {
  const order = syntax.convention.nulls ?? 'smallest';
  const termOf = ({ kind, name, descending, nullable, nullsFirst }: SortKey): SortTerm => {
    const byDefault = kind !== 'distance' && putsNullsFirst(order, descending);
    if (!nullable || nullsFirst === byDefault) return { name, descending, nulls: undefined };
    return { name, descending, nulls: nullsFirst ? 'first' : 'last' };
  };
  // Reading a request adds the schema's key to the end of its sort, so the key need not be written.
  const own = [...sort];
  const isImplied = (key: SortKey): boolean =>
    schema.key.some(({ name }) => name === key.name) &&
    key.descending === (own.at(-2)?.descending ?? false) &&
    (own.length > 1 || !schema.definition.defaultSort);
  while (own.length > 0 && isImplied(own.at(-1) as SortKey)) own.pop();
  const joined = new Map<string, string>();
  for (const key of own) {
    const isKey = own.length === 1 && key.name === schema.key[0]?.name;
    const [name, value] =
      sortPair(termOf(key), syntax) ??
      (isKey ? sortPair({ ...termOf(key), name: '_key' }, syntax) : undefined) ??
      [];
    if (name !== undefined)
      joined.set(name, joined.has(name) ? `${joined.get(name)},${value}` : (value ?? ''));
  }
  return [...joined];
}

/** Given a syntax, it has the fields that the syntax always returns too. */
function selection(
  { fields: chosen, include, schema }: Query,
  syntax?: Syntax,
  prefix = '',
): { fields: string[]; include: string[] } {
  const added = syntax?.convention.alwaysSelected?.(schema) ?? [];
  const fields = chosen ? [...added.filter((name) => !chosen.includes(name)), ...chosen] : [];
  const inner = include.map(({ name, query }) => selection(query, syntax, `${prefix}${name}.`));
  return {
    fields: [...fields.map((name) => prefix + name), ...inner.flatMap((each) => each.fields)],
    include: [...include.map(({ name }) => prefix + name), ...inner.flatMap((each) => each.include)],
  };
}

/** No printer writes these, and leaving them out would give other items. */
function checkIncludes({ include }: Query, syntax: Syntax): void {
  for (const { name, query, perParent } of include) {
    if (perParent || !isAlways(query.filter))
      throw unsupported(
        `A filter, order or limit on the included "${name}"`,
        `a printed ${syntax.name} request`,
      );
    checkIncludes(query, syntax);
  }
}

function pagePairs(query: Query, { keys, convention }: Syntax): Pair[] {
  const { limit = query.schema.defaultLimit, offset, cursor, sort, count } = query;
  const { fields, include } = selection(query);
  const byPage = offset % limit === 0 && !!convention.keys.page;
  const start = byPage ? offset / limit + 1 : offset;
  const values: [Role, string | number | boolean | undefined][] = [
    ['limit', limit === query.schema[convention.listsAll ? 'maxLimit' : 'defaultLimit'] ? undefined : limit],
    [byPage ? 'page' : 'offset', offset === 0 ? undefined : start],
    [
      'cursor',
      cursor &&
        encodeCursor({ ...cursor, values: cursor.stored ?? cursor.values }, totalSort(sort, query.schema)),
    ],
    ['fields', fields.join(',') || undefined],
    ['include', include.join(',') || undefined],
    ['facets', query.facets?.join(',')],
    ['count', count && !convention.counts ? true : undefined],
  ];
  return values.flatMap(([role, value]): Pair[] =>
    value === undefined || !keys[role][0] ? [] : [[keys[role][0], String(value)]],
  );
}

function pageOf(query: Query, syntax: Syntax): string {
  const { sort, limit = query.schema.defaultLimit, offset, cursor } = query;
  const order = sort.map((key) => [
    key.name,
    key.descending,
    key.nullable && key.nullsFirst,
    key.kind === 'score' && key.terms,
  ]);
  return JSON.stringify([order, limit, offset, cursor?.values, selection(query, syntax), query.facets]);
}

/**
 * Writes a whole query as a query string, so that `parseRequest` reads the same page from it.
 *
 * @example
 * ```ts
 * printRequest(parseRequest('q=price:>100&sort=-price&limit=10', products), strapi());
 * ```
 */
export function printRequest(query: Query, syntax: Syntax): string {
  checkIncludes(withPerParent(query), syntax);
  const [searchKey] = syntax.keys.search;
  const split =
    searchKey && query.schema.fullText && !writesPhrases(syntax)
      ? splitWords(query.filter, syntax.convention.writeSearch)
      : undefined;
  const words: Pair[] = searchKey && split?.words ? [[searchKey, split.words]] : [];
  const filter = print(split ? { ...query, filter: split.rest } : query, syntax);
  const key = syntax.convention.engine === 'expression' ? syntax.keys.filter[0] : undefined;
  const rest = queryString([...words, ...sortPairs(query, syntax), ...pagePairs(query, syntax)]);
  const text = [key && filter ? queryString([[key, filter]]) : filter, rest].filter(Boolean).join('&');
  const result = safeParseRequest(`?${text}`, query.schema, readBackOptions(query, syntax));
  if (
    words.length > 0 &&
    (!result.success || searchedPhrases(result.query.filter) !== searchedPhrases(query.filter))
  )
    throw unsupported('This full-text search', `the ${syntax.name} syntax`);
  // A query from `parse` has no sort, and takes the request's default one.
  const isSamePage =
    result.success &&
    pageOf(result.query, syntax) ===
      pageOf(query.sort.length > 0 ? query : { ...query, sort: result.query.sort }, syntax);
  if (!isSamePage) throw unsupported('This sort, page or selection', `the ${syntax.name} syntax`);
  return text;
}
