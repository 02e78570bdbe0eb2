import assert from 'node:assert/strict';
import type { Connection } from './backend.ts';
import { LIMIT, type Request } from './catalog.ts';
import { type Order, type Shop, scatter } from './rows.ts';
import { type Values, valuesOf } from './values.ts';

/** One request, as each side gets it. */
export interface Input {
  readonly search: string;
  readonly values: Values;
}

/** Requests of one kind, without end. Each is for other values, or for the next page. */
export async function* inputsOf(request: Request, shop: Shop, connection: Connection): AsyncGenerator<Input> {
  const { count } = shop.orders;
  if (request.depth === undefined) {
    for (let turn = 1; ; turn++) {
      const values = valuesOf(shop, 1 + scatter(turn, 0, count));
      yield { search: request.search(values), values };
    }
  }
  const first = request.search(valuesOf(shop, 1));
  let search = `${first}&offset=${Math.max(0, Math.round(count * request.depth) - LIMIT)}`;
  while (true) {
    const { items, nextCursor } = await connection.paginate(search);
    assert.ok(nextCursor, `${search} gives no cursor`);
    search = `${first}&cursor=${nextCursor}`;
    yield { search, values: valuesOf(shop, (items.at(-1) as Order).id) };
  }
}
