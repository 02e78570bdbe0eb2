import { invalid } from '../../errors/refusal.ts';
import { firstValueOf } from '../../paging/cursor.ts';
import type { Page } from '../../paging/page.ts';
import { literal } from '../filter.ts';
import type { Clause, FlatContext } from '../flat/convention.ts';
import { flatSyntax } from '../flat/flat-syntax.ts';
import { eq, gte, ignoringCase, like, lte, missing, not, oneOf } from '../operators.ts';
import type { RequestContext, SyntaxOptions } from '../requests/keys.ts';
import type { Input } from '../requests/params.ts';
import { pageNumbersOf } from '../requests/responses.ts';
import { booleanOf, literalOf, splitList } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';

function read(key: string, value: Input, { report }: FlatContext): Clause | undefined {
  const [, prefix, name = '', mark] = /^(_(?:not_)?(?:null|in)_|_from_|_to_)?(.*?)([!~])?$/is.exec(key) ?? [];
  if (prefix && mark) return { name: key, value };
  if (!/_in_$/i.test(prefix ?? '') || typeof value !== 'string' || !value.trim().startsWith('['))
    return { name, operator: prefix ?? mark, value };
  // It is a JSON array, but is split as text, so that a long number keeps its digits.
  const inner = /^\[(.*)\]$/s.exec(value.trim())?.[1];
  if (inner === undefined) return report.add(invalid(value, 'is not a list. Write it as [1,2,3].'));
  const literals = splitList(inner, report, jsonText).map((item) =>
    item.form === 'untyped' && item.text === 'null' ? literal('null', 'null') : item,
  );
  return { name, operator: prefix, value, literals };
}

function jsonText(escaped: string): string {
  try {
    return JSON.parse(`"${escaped}"`);
  } catch {
    return escaped;
  }
}

function finish({ request, schema }: RequestContext): void {
  if (request.search) request.fallbackSort = { name: '_score', descending: true };
  if (!request.page || !request.offset) return;
  // This convention lets a request give both a page and a skip, and adds them.
  const limit = Math.min(request.limit ?? schema.defaultLimit, schema.maxLimit);
  request.offset = {
    ...request.offset,
    value: request.offset.value + ((request.page.value - 1) * limit || 0),
  };
  request.page = { ...request.page, value: 1 };
}

function respond(page: Page<unknown>): unknown {
  const { items, total, limit, offset, hasNext, facets } = page;
  const numbers = pageNumbersOf(page);
  const nextAfter = page.nextCursor && firstValueOf(page.nextCursor);
  const ends = {
    nextPage: hasNext ? numbers.page + 1 : undefined,
    isFirstPage: offset === 0 && !page.previousCursor,
    isLastPage: !hasNext,
  };
  return {
    result: items,
    meta: {
      total,
      limit,
      ...numbers,
      skip: offset,
      ...ends,
      nextAfter: nextAfter && encodeURIComponent(nextAfter),
      ...(facets && { facets }),
    },
  };
}

/**
 * The query parameters of `the-api`.
 *
 * @example
 * ```ts
 * parseRequest('name~=%25top%25&_from_stock=1&_sort=-price', products, { syntax: theApi() });
 * ```
 */
export function theApi(options?: SyntaxOptions): Syntax {
  return flatSyntax(
    {
      name: 'theApi',

      operators: {
        '!': not(eq),
        '~': ignoringCase(like),
        _null_: missing,
        _not_null_: not(missing),
        _in_: oneOf,
        _not_in_: not(oneOf),
        _from_: gte,
        _to_: lte,
      },
      read,
      write({ name, operator = '', values, text, not: isNot }) {
        if (isNot) return undefined;
        return [
          operator.startsWith('_') ? operator + name : name + operator,
          operator.endsWith('_in_') ? JSON.stringify(values) : text || '1',
        ];
      },
      keys: {
        search: '_search',
        sort: '_sort',
        limit: '_limit',
        page: '_page',
        offset: '_skip',
        fields: '_fields',
        include: '_join',
      },
      otherKeys: {
        _lang: null,
        _unlimited(input, { request, report }) {
          if (booleanOf(input, report)) request.limit = Infinity;
        },
        _after(input, { request, report }, param) {
          const value = literalOf(input, report);
          if (value) request.after = { value, param };
        },
      },
      positionKeys: ['_after'],
      nulls: 'last',
      finish,
      counts: true,
      respond,
    },
    options,
  );
}
