import { DAY, type Order, type Shop, STATES, type State, scatter } from './rows.ts';

/** What one request looks for. It is taken from an order, so that something is found. */
export interface Values {
  /** For a page by cursor, this is the last row of the page before. */
  readonly order: Order;
  readonly codes: string[];
  readonly totals: [low: string, high: string];
  readonly day: [start: Date, end: Date];
  /** The thirty days that end with that one. */
  readonly month: [start: Date, end: Date];
  /** The states that come after the order's. */
  readonly laterStates: State[];
  /** These three are in small letters, and the stored texts are not. */
  readonly recipient: string;
  readonly prefix: string;
  readonly word: string;
  /** A word that many notes have. */
  readonly gate: string;
  readonly tag: string;
  readonly label: number;
  readonly email: string;
  readonly sku: string;
  readonly offset: number;
}

export function valuesOf({ orders, customers, items }: Shop, id: number): Values {
  const order = orders.at(id);
  const midnight = Math.floor(order.created_at.getTime() / DAY) * DAY;
  return {
    order,
    codes: Array.from({ length: 20 }, (_, i) => orders.at(1 + scatter(id, i, orders.count)).code),
    totals: [order.total, (Number(order.total) + 10).toFixed(2)],
    day: [new Date(midnight), new Date(midnight + DAY)],
    month: [new Date(midnight - 29 * DAY), new Date(midnight + DAY)],
    laterStates: STATES.slice(STATES.indexOf(order.state) + 1),
    recipient: order.recipient.toLowerCase(),
    prefix: order.recipient.slice(0, 5).toLowerCase(),
    word: order.note.slice(0, 6).toLowerCase(),
    gate: order.note.split(' ').at(-1) as string,
    tag: order.tags[0] as string,
    label: order.label_ids[0] as number,
    email: customers.at(order.customer_id).email,
    sku: items.at(id).sku,
    offset: 1000 + 20 * (id % 5),
  };
}
