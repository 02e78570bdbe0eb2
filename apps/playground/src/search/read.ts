import { type Issue, type Query, type Schema, safeParseRequest } from '@wherekit/core';
import { type Mistake, parseJson } from './json.ts';
import { isBody, isExpression, SYNTAXES, type SyntaxName } from './syntaxes.ts';

/** What is in the search box. */
export interface Typed {
  readonly syntax: SyntaxName;
  readonly text: string;
}

/** With the table's own sort and page, which replace any that were typed. */
export interface Search extends Typed {
  readonly sort?: string | undefined;
  readonly offset?: number | undefined;
}

function locate({ message, param, start, end }: Issue, { syntax, text }: Typed): Mistake {
  const whole = { message, start: 0, end: text.length };
  if (isExpression(syntax)) return { message, start: start ?? 0, end: end ?? text.length };
  if (param === undefined) return whole;
  if (isBody(text, syntax)) {
    const key = JSON.stringify(param.split(/[.[\]]/).findLast((part) => /\D/.test(part)) ?? param);
    const at = text.indexOf(key);
    return at < 0 || at !== text.lastIndexOf(key) ? whole : { message, start: at, end: at + key.length };
  }
  const pairs = [...text.matchAll(/[^&]+/g)].filter(([pair]) => pair.split('=')[0] === param);
  const [first, last] = [pairs[0], pairs.at(-1)];
  return first && last ? { message, start: first.index, end: last.index + last[0].length } : whole;
}

function requestOf({ syntax, text }: Typed): { value: unknown } | { mistake: Mistake } {
  if (isExpression(syntax)) return { value: { [SYNTAXES[syntax].keys.filter[0] as string]: text } };
  return isBody(text, syntax) ? parseJson(text) : { value: text };
}

export function readSearch(search: Search, schema: Schema): { query: Query } | { mistakes: Mistake[] } {
  const request = requestOf(search);
  if ('mistake' in request) return { mistakes: [request.mistake] };
  const typed = safeParseRequest(request.value as string | object, schema, {
    syntax: SYNTAXES[search.syntax],
  });
  if (!typed.success) return { mistakes: typed.error.issues.map((issue) => locate(issue, search)) };
  const { sort, offset } = search;
  if (sort === undefined && offset === undefined) return typed;

  const table = safeParseRequest({ sort, offset }, schema);
  if (!table.success)
    return { mistakes: table.error.issues.map(({ message }) => ({ message, start: 0, end: 0 })) };
  return {
    query: {
      ...typed.query,
      sort: (sort === undefined ? typed : table).query.sort,
      offset: table.query.offset,
      cursor: undefined,
    },
  };
}
