import type { Answer } from './backend.ts';
import { LIMIT } from './catalog.ts';
import type { Item } from './rows.ts';

export const COLUMNS = [
  ...(['id', 'tenant', 'code', 'state', 'total', 'created_at', 'paid_at', 'recipient', 'note'] as const),
  ...(['tags', 'label_ids', 'extra', 'customer_id'] as const),
];

/** One row more than a page, which tells whether another follows. */
export const TAKE = LIMIT + 1;

export function pageOf<Row>(rows: readonly Row[]): { items: Row[]; hasNext: boolean } {
  return { items: rows.slice(0, LIMIT), hasNext: rows.length > LIMIT };
}

/** Moves the customer's columns, which a join gave, into an object. */
export function withCustomer<Row extends { customer_id: number; name: string; email: string }>(
  rows: readonly Row[],
): Answer {
  return pageOf(
    rows.map(({ name, email, ...order }) => ({ ...order, customer: { id: order.customer_id, name, email } })),
  );
}

/** Reads the items of a page's orders in one more statement. */
export async function withItems(
  rows: readonly { id: number }[],
  read: (orderIds: number[]) => Promise<readonly Item[]>,
): Promise<Answer> {
  const { items: orders, hasNext } = pageOf(rows);
  const items = await read(orders.map(({ id }) => id));
  const itemsOf = (id: number): Item[] => items.filter((item) => item.order_id === id);
  return { items: orders.map((order) => Object.assign(order, { items: itemsOf(order.id) })), hasNext };
}
