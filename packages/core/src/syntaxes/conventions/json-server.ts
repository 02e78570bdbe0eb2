import type { Page, PageLinks } from '../../paging/page.ts';
import type { Query } from '../../query/query.ts';
import { describe } from '../describe.ts';
import { EVERYTHING, literal, phrase } from '../filter.ts';
import type { Clause, FlatContext } from '../flat/convention.ts';
import { flatSyntax } from '../flat/flat-syntax.ts';
import { contains, eq, gt, gte, ignoringCase, lt, lte, not } from '../operators.ts';
import { countIds, listingAll } from '../requests/all-rows.ts';
import type { RequestContext, SyntaxOptions } from '../requests/keys.ts';
import type { Input, Param } from '../requests/params.ts';
import { percentEncoded } from '../requests/percent.ts';
import { searchReader } from '../requests/roles.ts';
import { isDescending } from '../requests/sorts.ts';
import { namesOf, wholeNumberOf } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';

const ROWS_ON_A_PAGE = 10;

// ra-data-json-server sends a Date as its `toString()`: "Sun Mar 01 2026 10:30:00 GMT+0100 (…)".
const PRINTED_DATE = /^\w{3} (\w{3} \d\d \d{4} \d\d:\d\d:\d\d) GMT([+-]\d{4})(?: \(.*\))?$/;

function read(key: string, value: Input, context: FlatContext): Clause {
  const { name, operator } = context.split(key);
  // A blank is the empty text, except as a bound, which is skipped.
  if (value === '' && !/^[gl]te?$/i.test(operator ?? '')) {
    const isSkipped = context.requireFilter && operator !== undefined;
    return { name, operator, value, literals: isSkipped ? undefined : [literal('')] };
  }
  const printed = typeof value === 'string' && PRINTED_DATE.exec(value);
  if (printed && /^date/.test(describe(name, context)?.type ?? ''))
    return { name, operator, value: `${printed[1]}${printed[2]}` };
  return { name, operator, value };
}

/** The parameters of this name that have a value. Keys are read in any letter case. */
function paramsNamed(name: string, { params }: RequestContext): Param[] {
  return params.entries.filter(
    ([key, value]) => key.toLowerCase() === name && value !== '' && value !== null,
  );
}

function applyOrder(context: RequestContext): void {
  const { request, report, refuse } = context;
  for (const [param, input] of paramsNamed('_order', context)) {
    report.param = param;
    const directions = namesOf(input, report).map((word) => isDescending(word, report));
    if (directions.length > request.sort.length) refuse('Each direction needs a field to sort by.');
    for (const [index, given] of request.sort.entries()) {
      if (directions[index]) request.sort[index] = { ...given, value: { ...given.value, descending: true } };
    }
  }
}

function applyEnd(context: RequestContext): void {
  const { request, report, refuse } = context;
  for (const [param, input] of paramsNamed('_end', context)) {
    report.param = param;
    if (request.limit !== undefined || request.page) refuse('Give the end, or else a limit and a page.');
    const start = request.offset?.value ?? 0;
    const end = wholeNumberOf(input, start, report);
    // A start too large for a number is refused later, and must not make the limit NaN.
    if (end !== undefined) request.limit = end === start ? 0 : end - start;
  }
}

function finish(context: RequestContext): void {
  applyOrder(context);
  applyEnd(context);
  if (context.request.page) context.request.limit ??= ROWS_ON_A_PAGE;
  context.request.ids = countIds(context.params);
}

function linkHeader({ first, previous, next, last }: PageLinks): string {
  // A link repeats the request as it came, which may have characters that a header cannot hold.
  const escaped = (url: string): string => url.replace(/[^!-~]|["<>]/gu, percentEncoded);
  return Object.entries({ first, prev: previous, next, last })
    .flatMap(([relation, url]) => (url ? `<${escaped(url)}>; rel="${relation}"` : []))
    .join(', ');
}

function responseHeaders(
  { total }: Page<unknown>,
  { request }: Query,
  links: PageLinks,
): Record<string, string> {
  const headers: Record<string, string> = {};
  if (total !== undefined) headers['X-Total-Count'] = String(total);
  if (request?.byPage && links.first) headers.Link = linkHeader(links);
  const names = Object.keys(headers).join(', ');
  return names ? { ...headers, 'Access-Control-Expose-Headers': names } : headers;
}

/**
 * json-server's parameters, which Refine's simple-rest and react-admin's json-server data providers send.
 *
 * @example
 * ```ts
 * parseRequest('name_like=lap&price_gte=100&_sort=price&_order=desc&_start=0&_end=10', products, { syntax: jsonServer() });
 * ```
 */
export function jsonServer(options?: SyntaxOptions): Syntax {
  const syntax = flatSyntax(
    {
      name: 'jsonServer',

      separator: '_',
      operators: { ne: not(eq), gte, lte, gt, lt, like: ignoringCase(contains) },
      plain: eq,
      repeats: 'or',
      alwaysOr: true,
      read,
      write({ name, operator, text, not: isNot }) {
        if (isNot) return undefined;
        return [operator ? `${name}_${operator}` : name, text];
      },
      keys: {
        search: 'q',
        sort: '_sort',
        offset: '_start',
        page: '_page',
        limit: '_limit',
        include: ['_embed', '_expand'],
      },
      roles: { search: searchReader((text) => (text.trim() === '' ? EVERYTHING : phrase(text))) },
      otherKeys: { _order: null, _end: null },
      positionKeys: ['_end'],
      finish,
      counts: true,
      respond: ({ items }) => items,
      responseHeaders,
    },
    options,
  );
  return listingAll(syntax);
}
