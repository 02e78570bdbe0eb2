import { Refusal } from '../../errors/refusal.ts';
import type { Syntax } from '../syntax.ts';
import { type Input, Params } from './params.ts';
import { eachOf } from './values.ts';

/** The length of the list that a filter gives for `id`, which is how these clients fetch rows by key. */
export function countIds(filter: Input | undefined): number {
  const ids = filter instanceof Params ? filter.get('id') : undefined;
  return ids === undefined ? 0 : new Set(eachOf(ids)).size;
}

/**
 * For a client that names no page size when it wants every row: it gets the largest page. If it asks for more ids than
 * fit, it is refused, as it would take the rest for deleted. A filter alone, as `parse` reads it, has no page.
 */
export function listingAll(syntax: Syntax): Syntax {
  return {
    ...syntax,
    convention: { ...syntax.convention, listsAll: true },
    readRequest(params, header, context) {
      const request = syntax.readRequest(params, header, context);
      const { maxLimit } = context.schema;
      if (request.limit === undefined && (request.ids ?? 0) > maxLimit) {
        const message = `At most ${maxLimit} rows can be fetched at once (the schema's maxLimit).`;
        context.report.add(new Refusal('limit_exceeded', message));
      }
      request.limit ??= Infinity;
      return request;
    },
  };
}
