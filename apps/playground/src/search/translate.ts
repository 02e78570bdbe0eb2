import { type Query, QueryError, type Schema } from '@wherekit/core';
import { print, printBody } from '@wherekit/core/print';
import { EXAMPLES, prefersBody } from './examples.ts';
import { toJson } from './json.ts';
import { readSearch, type Typed } from './read.ts';
import { isExpression, SYNTAXES, type SyntaxName } from './syntaxes.ts';

/** Decodes each escape that the query string does not need. */
export function readable(queryString: string): string {
  return queryString.replace(/(?:%[\dA-F]{2})+/gi, (escapes) =>
    decodeURIComponent(escapes).replace(/[%&+#=?[\]\p{Cc}]/gu, encodeURIComponent),
  );
}

export function filterText(query: Query, name: SyntaxName): string {
  if (prefersBody(name)) return toJson(printBody(query, SYNTAXES[name]));
  const text = print(query, SYNTAXES[name]);
  return isExpression(name) ? text : readable(text);
}

function pageOf({ sort, limit, offset, fields, include, facets }: Query): string {
  return JSON.stringify([
    sort.map((key) => [key.name, key.descending]),
    limit,
    offset,
    fields,
    include.length,
    facets,
  ]);
}

export interface Translation {
  readonly text: string;
  readonly notice: string;
  /** False where the text is an example, or the old text. */
  readonly isSameFilter: boolean;
}

export function translate(from: Typed, to: SyntaxName, schema: Schema): Translation {
  if (from.syntax === to) return { text: from.text, notice: '', isSameFilter: true };
  const old = readSearch(from, schema);
  // It may have been pasted before its syntax was picked.
  if ('mistakes' in old)
    return { text: from.text, notice: `Left as typed: it is not valid ${from.syntax}.`, isSameFilter: false };
  try {
    const text = filterText(old.query, to);
    const now = readSearch({ syntax: to, text }, schema);
    const loss =
      'query' in now && pageOf(now.query) === pageOf(old.query) ? '' : ' Only the filter was kept.';
    return { text, notice: `Translated from ${from.syntax}.${loss}`, isSameFilter: true };
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const notice = `${error.message} Here is an example; switch back for your search.`;
    return { text: EXAMPLES[to][0].text, notice, isSameFilter: false };
  }
}
