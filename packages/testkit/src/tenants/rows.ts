// A data set that is keyed by shop. Every number, UUID and code is used by several shops, so a link by one column alone
// gives wrong rows. Each row has a `label` that no other has.

export const ORDER_STATUSES = ['open', 'paid', 'void'] as const;

const uuid = (digit: number): string => `0000000${digit}-0000-4000-8000-00000000000${digit}`;

const customers = (
  [
    [1, 1, 'ann'],
    [1, 2, 'bob'],
    [2, 1, 'cyd'],
    [2, 2, 'ann'],
    [2, 3, null],
    [11, 1, 'dee'],
  ] as const
).map(([shopId, id, fullName]) => ({ shopId, id: uuid(id), fullName, label: `c${shopId}x${id}` }));

// The keys (1, 11) and (11, 1) would be the same if their digits were run together.
const orders = (
  [
    [1, 1, 1, null, 'open', 5],
    [1, 2, 2, 1, 'paid', 3],
    [1, 3, null, 1, 'void', 5],
    [1, 11, 1, 2, 'open', 1],
    [2, 1, 2, null, 'paid', 2],
    [2, 2, 1, null, 'open', 5],
    [2, 3, 3, 2, 'open', 4],
    [11, 1, 1, null, 'paid', 3],
    [11, 2, null, 1, 'open', 2],
  ] as const
).map(([shopId, number, customer, parentNumber, status, group]) => ({
  shopId,
  number,
  customerId: customer && uuid(customer),
  parentNumber,
  status,
  group,
  label: `o${shopId}x${number}`,
}));

const items = (
  [
    [1, 1, 7],
    [1, 1, 8],
    [1, 1, 7],
    [2, 1, 9],
    [2, 2, 7],
    [2, 2, 9],
    [1, 11, 8],
    [11, 1, 6],
    [null, 1, 5],
    [1, null, 5],
    [null, null, 7],
  ] as const
).map(([shopId, orderNumber, v], index) => ({
  id: index + 1,
  shopId,
  orderNumber,
  v,
  label: `i${index + 1}`,
}));

const tags = (
  [
    [1, 'gift'],
    [1, 'rush'],
    [2, 'gift'],
    [2, 'rush'],
    [11, 'gift'],
  ] as const
).map(([shopId, code]) => ({ shopId, code, label: `t${shopId}${code}` }));

/** Both foreign keys share the shop's column. One pair stands twice, and one is incomplete. */
const orderTags = (
  [
    [1, 1, 'gift'],
    [1, 1, 'rush'],
    [1, 2, 'gift'],
    [1, 2, 'gift'],
    [2, 1, 'rush'],
    [2, 3, 'gift'],
    [2, 2, null],
    [11, 2, 'gift'],
  ] as const
).map(([shopId, orderNumber, tagCode], index) => ({ id: index + 1, shopId, orderNumber, tagCode }));

/** A customer may watch another shop's order. */
const watchers = (
  [
    [1, 1, 1, 1],
    [1, 1, 2, 1],
    [1, 1, 11, 1],
    [2, 1, 1, 2],
    [2, 2, 2, 2],
    [2, 2, 1, 1],
    [11, 1, 2, 3],
  ] as const
).map(([orderShop, orderNumber, customerShop, customer]) => ({
  orderShop,
  orderNumber,
  customerShop,
  customerId: uuid(customer),
}));

export const tenantRows = { customers, orders, items, tags, orderTags, watchers };

type Item = (typeof items)[number] & { order: Order | null };
type Customer = (typeof customers)[number] & { orders: Order[] };
type Tag = (typeof tags)[number] & { orders: Order[] };
type OrderRow = (typeof orders)[number];
interface Order extends OrderRow {
  customer: Customer | null;
  parent: Order | null;
  items: Item[];
  tags: Tag[];
  watchers: Customer[];
}

export interface Linked {
  orders: Order[];
  items: Item[];
  customers: Customer[];
  tags: Tag[];
  /** A view. */
  openOrders: Order[];
}

/** The rows with their relations, linked by plain JavaScript. Each list is in the order of its key. */
export function linkedRows(): Linked {
  const all = structuredClone({ orders, items, customers, tags }) as Omit<Linked, 'openOrders'>;
  for (const order of all.orders) {
    const { shopId, number } = order;
    const isOwn = (row: { shopId: number | null; orderNumber: number | null }): boolean =>
      row.shopId === shopId && row.orderNumber === number;
    const watching = watchers.filter((row) => isOwn({ ...row, shopId: row.orderShop }));
    order.customer =
      all.customers.find((row) => row.shopId === shopId && row.id === order.customerId) ?? null;
    order.parent =
      all.orders.find((row) => row.shopId === shopId && row.number === order.parentNumber) ?? null;
    order.items = all.items.filter(isOwn);
    order.tags = all.tags.filter((tag) =>
      orderTags.some((row) => isOwn(row) && tag.shopId === shopId && tag.code === row.tagCode),
    );
    order.watchers = all.customers.filter((customer) =>
      watching.some((row) => row.customerShop === customer.shopId && row.customerId === customer.id),
    );
  }
  for (const item of all.items) item.order = all.orders.find((order) => order.items.includes(item)) ?? null;
  for (const customer of all.customers)
    customer.orders = all.orders.filter((order) => order.customer === customer);
  for (const tag of all.tags) tag.orders = all.orders.filter((order) => order.tags.includes(tag));
  return { ...all, openOrders: all.orders.filter(({ status }) => status === 'open') };
}
