import type { FacetValue } from '@wherekit/core';
import type { Answer, Side } from './backend.ts';
import type { Values } from './values.ts';

export const MOST_VALUES = 100;

/** Runs a statement whose two parameters are the ends of a period. */
type Run = (sql: string, period: Values['month']) => Promise<readonly { value: unknown; count: unknown }[]>;

/** What a developer writes differently on each database. */
export interface FacetPhrases {
  readonly period: string;
  /** A table that has each of an order's tags as `tag.value`. */
  readonly tags: string;
}

export const POSTGRES_FACETS: FacetPhrases = {
  period: 'created_at >= $1 AND created_at < $2',
  tags: 'unnest(tags) AS tag(value)',
};

const period = 'created_at >= ? AND created_at < ?';

export const MYSQL_FACETS: FacetPhrases = {
  period,
  tags: "JSON_TABLE(tags, '$[*]' COLUMNS (value varchar(20) PATH '$')) AS tag",
};

export const SQLITE_FACETS: FacetPhrases = { period, tags: 'json_each(tags) AS tag' };

/** The page with each facet, counted in turn. */
export async function withFacets(
  page: Promise<Answer>,
  counters: Readonly<Record<string, () => PromiseLike<readonly { value: unknown; count: unknown }[]>>>,
): Promise<Answer> {
  const answer = await page;
  const facets: Record<string, FacetValue[]> = {};
  for (const [name, countOf] of Object.entries(counters))
    facets[name] = (await countOf()).map(
      ({ value, count }) => ({ value, count: Number(count) }) as FacetValue,
    );
  return { ...answer, facets };
}

/** The two requests as plain GROUP BY statements. They rely on no order having a tag twice. */
export function sqlFacets(
  pageOf: Side,
  run: Run,
  say: FacetPhrases,
): Record<'facets' | 'facetsAcross', Side> {
  const grouped =
    ({ month }: Values, value: string, joined = '', count = 'COUNT(*)') =>
    () =>
      run(
        `SELECT ${value} AS value, ${count} AS count FROM orders${joined} WHERE ${say.period} GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${MOST_VALUES}`,
        month,
      );
  return {
    facets: (v) =>
      withFacets(pageOf(v), {
        state: grouped(v, 'state'),
        tenant: grouped(v, 'tenant'),
        recipient: grouped(v, 'recipient'),
      }),
    facetsAcross: (v) =>
      withFacets(pageOf(v), {
        tags: grouped(v, 'tag.value', `, ${say.tags}`),
        'customer.name': grouped(v, 'customers.name', ' JOIN customers ON customers.id = customer_id'),
        'items.quantity': grouped(
          v,
          'quantity',
          ' JOIN items ON order_id = orders.id',
          'COUNT(DISTINCT orders.id)',
        ),
      }),
  };
}
