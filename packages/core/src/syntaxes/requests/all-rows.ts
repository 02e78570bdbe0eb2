import { Refusal } from '../../errors/refusal.ts';
import type { RequestContext } from './keys.ts';
import { type Input, Params } from './params.ts';
import { eachOf } from './values.ts';

/** The length of the list that a filter gives for `id`, which is how these clients fetch rows by key. */
export function countIds(filter: Input | undefined): number {
  const ids = filter instanceof Params ? filter.get('id') : undefined;
  return ids === undefined ? 0 : new Set(eachOf(ids)).size;
}

/**
 * A client that names no page size wants every row, and gets the largest page. If it asks for more ids than fit, it is
 * refused, as it would take the rest for deleted.
 */
export function askForAllRows({ request, report, schema }: RequestContext, ids: number): void {
  if (request.limit !== undefined) return;
  request.limit = Infinity;
  if (ids <= schema.maxLimit) return;
  const message = `At most ${schema.maxLimit} rows can be fetched at once (the schema's maxLimit).`;
  report.add(new Refusal('limit_exceeded', message));
}
