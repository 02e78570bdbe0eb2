/** In the order of an order's life, which is not that of the alphabet. */
export const STATES = ['new', 'paid', 'shipped', 'delivered', 'cancelled'] as const;

export type State = (typeof STATES)[number];

export interface Order {
  readonly id: number;
  readonly tenant: number;
  readonly code: string;
  readonly state: State;
  readonly total: string;
  readonly created_at: Date;
  readonly paid_at: Date | null;
  readonly recipient: string;
  readonly note: string;
  readonly tags: string[];
  readonly label_ids: number[];
  readonly extra: { readonly ref: string; readonly gift: boolean };
  readonly customer_id: number;
}

export interface Customer {
  readonly id: number;
  readonly name: string;
  readonly email: string;
}

export interface Item {
  readonly id: number;
  readonly order_id: number;
  readonly sku: string;
  readonly quantity: number;
}

/** A table's rows are computed from their ids, which count from 1. */
export interface Rows<Row> {
  readonly count: number;
  at(id: number): Row;
}

export interface Shop {
  readonly customers: Rows<Customer>;
  readonly orders: Rows<Order>;
  readonly items: Rows<Item>;
}

export const DAY = 86_400_000;

/** A number below `bound` that looks random. Each `salt` gives another series. */
export function scatter(id: number, salt: number, bound: number): number {
  let bits = Math.imul(id, 0x9e3779b1) ^ Math.imul(salt, 0x632be5ab);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 13), 0x297a2d39);
  return ((bits ^ (bits >>> 16)) >>> 0) % Math.ceil(bound);
}

/** Six small letters, which every collation sorts alike. */
function word(number: number): string {
  return Array.from({ length: 6 }, (_, i) => String.fromCharCode(97 + scatter(number, 100 + i, 26))).join('');
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function orderAt(id: number, size: number): Order {
  const among = (salt: number, sharers: number): number => scatter(id, salt, size / sharers);
  const state = STATES[scatter(id, 1, STATES.length)] as State;
  const created = Date.UTC(2023, 0) + Math.floor((id / size) * 1000 * 86_400) * 1000;
  return {
    id,
    tenant: 1 + among(2, 500),
    code: `C${String((id * 7919) % 100_000_007).padStart(11, '0')}`,
    state,
    total: (among(3, 10) / 100).toFixed(2),
    created_at: new Date(created),
    paid_at: state === 'new' ? null : new Date(created + scatter(id, 4, 86_400) * 1000),
    recipient: `${capitalised(word(among(5, 10)))} ${capitalised(word(among(5, 10) + size))}`,
    note: `${capitalised(word(among(6, 10) + 2 * size))} to be left at gate${scatter(id, 7, 100)}`,
    tags: [`tag${among(8, 15)}`, `group${scatter(id, 9, 20)}`],
    label_ids: [100 + among(10, 15), scatter(id, 11, 20)],
    extra: { ref: `r${among(12, 10)}`, gift: id % 7 === 0 },
    customer_id: 1 + among(13, 10),
  };
}

/**
 * Orders over 1,000 days, with as many items and a tenth as many customers. A tenant has about 500 orders, and 10 to
 * 15 share a recipient, a word of the note, a tag or a reference. One in a hundred shares a gate, and one in five is not
 * paid.
 */
export function shopOf(size: number): Shop {
  return {
    customers: {
      count: Math.ceil(size / 10),
      at: (id) => ({ id, name: word(id + 3 * size), email: `user${id}@example.com` }),
    },
    orders: { count: size, at: (id) => orderAt(id, size) },
    items: {
      count: size,
      at: (id) => ({
        id,
        order_id: 1 + scatter(id, 14, size),
        sku: `sku${scatter(id, 15, size / 10)}`,
        quantity: 1 + (id % 5),
      }),
    },
  };
}

export function* inBatches<Row>({ count, at }: Rows<Row>, size: number): Generator<Row[]> {
  for (let done = 0; done < count; done += size)
    yield Array.from({ length: Math.min(size, count - done) }, (_, i) => at(done + i + 1));
}
