import type { Report } from '../../../errors/report.ts';
import type { SortTerm } from '../../context.ts';
import { DROPPED, EVERYTHING, type Filter } from '../../filter.ts';
import { embeddedJson } from '../../requests/embedded-json.ts';
import type { RequestContext, SyntaxOptions } from '../../requests/keys.ts';
import { type Input, Params } from '../../requests/params.ts';
import { requestSyntax } from '../../requests/request-syntax.ts';
import { sortOf } from '../../requests/sorts.ts';
import { eachOf, skipsBlank } from '../../requests/values.ts';
import type { Syntax } from '../../syntax.ts';
import { Branch } from '../../trees/branch.ts';
import { MONGO } from './id.ts';
import { readDocument } from './reader.ts';

function readKey(input: Input, context: RequestContext, param: string): Filter {
  if (input === null || skipsBlank(input, context)) return EVERYTHING;
  const document = embeddedJson(input, context.report);
  return document === undefined ? DROPPED : readDocument(document, new Branch(context, param));
}

/** `{ price: -1 }`, or the driver's pairs: `[["price", -1]]`. */
function readSort(input: Input, report: Report): SortTerm[] {
  const asObject = (member: Input): Input => {
    if (!Array.isArray(member) || member.length !== 2 || typeof member[0] !== 'string') return member;
    return new Params([[member[0], member[1] ?? null]]);
  };
  return sortOf(eachOf(embeddedJson(input, report) ?? []).map(asObject), report);
}

/**
 * MongoDB's `find` as a JSON body: `{ filter, sort, skip, limit }`. Any operator that it does not know is refused.
 *
 * @example
 * ```ts
 * parseRequest({ filter: { price: { $gte: 100 } }, sort: { price: -1 }, limit: 10 }, products, { syntax: mongo() });
 * ```
 */
export function mongo(options?: SyntaxOptions): Syntax {
  return requestSyntax(
    {
      name: 'mongo',
      id: MONGO,
      keys: { filter: 'filter', offset: 'skip' },
      unlimited: 0,
      sortOf: readSort,
      writeSort({ name, descending, nulls }, key) {
        if (nulls) return undefined;
        return [`${key}[${name}]`, descending ? '-1' : '1'];
      },
    },
    { readKey },
    options,
  );
}
