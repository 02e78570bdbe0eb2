import { type ParseOptions, parse, parseRequest } from '@wherekit/core';
import { printRequest } from '@wherekit/core/print';
import { lucene } from '@wherekit/core/syntaxes';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Backend, idsOfRows, type Store } from '../src/backend.ts';
import { catalog } from '../src/catalog.ts';
import { NOW, schemas } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';

const { products } = schemas;
let stores: Store[] = [];
let backends: Backend[] = [];
beforeAll(async () => {
  stores = await openStores();
  backends = stores.flatMap((store) => store.backends);
});
afterAll(() => closeStores(stores));

describe('a bound with a time, on a date field', () => {
  const NEW_YORK = { timeZone: 'America/New_York' };
  test.each<[string, ParseOptions, (day: string) => boolean]>([
    ['>=2026-03-01T10:00', {}, (day) => day > '2026-03-01'],
    ['>2026-03-01T10:00', {}, (day) => day > '2026-03-01'],
    ['<2026-03-01T00:00:00.000001', {}, (day) => day <= '2026-03-01'],
    ['<=2026-02-28T23:59:59.999Z', {}, (day) => day < '2026-03-01'],
    ['<=2026-02-28T20:00-05:00', {}, (day) => day <= '2026-03-01'],
    ['<=2026-02-28T23:00Z', { timeZone: 'Europe/Berlin' }, (day) => day <= '2026-03-01'],
    ['>=2026-03-01T05:00Z', NEW_YORK, (day) => day >= '2026-03-01'],
    ['<=2026-03-01T00:00:00.000Z', NEW_YORK, (day) => day <= '2026-03-01'],
    ['>=1772323200001', {}, (day) => day > '2026-03-01'],
    ['>="2026-03-01T10:00||/d"', {}, (day) => day >= '2026-03-01'],
    ['<9999-12-31T23:59:59', {}, () => true],
    ['<now', {}, (day) => day < '2026-03-15'],
  ])('%s %j', async (bound, options, holds) => {
    const query = parse(`releasedOn:${bound}`, products, { now: NOW, ...options });
    const wanted = catalog.products.filter(({ releasedOn }) => releasedOn && holds(releasedOn));
    for (const backend of backends)
      expect((await backend.ids(query)).toSorted((a, b) => a - b)).toEqual(wanted.map(({ id }) => id));
  });

  test('equality with a time is refused', () => {
    expect(() => parse('releasedOn:2026-03-01T10:00', products)).toThrow('has a time');
  });
});

describe('a sort by distance', () => {
  const SORT = 'distance(location,52.52,13.405)';
  const NEAREST = [1, 5, 2, 3, 4, 9, 6, 7, 8];
  const NOWHERE = catalog.products.filter(({ location }) => !location).map(({ id }) => id);

  async function expectWalk(
    request: string,
    ids: number[],
    first = '',
    options?: ParseOptions,
  ): Promise<void> {
    for (const backend of backends.filter(({ can, page }) => can.sayEveryQuery && page)) {
      const seen: number[] = [];
      for (let cursor: string | null | undefined = first; typeof cursor === 'string'; ) {
        const page = await backend.page?.(
          parseRequest(`${request}&limit=7&cursor=${cursor}`, products, options),
        );
        seen.push(...idsOfRows(page?.items ?? []));
        cursor = page?.nextCursor;
      }
      expect(seen, `${backend.adapter} on ${backend.database}`).toEqual(ids);
    }
  }

  test('puts rows with no location last, in both directions', async () => {
    await expectWalk(`sort=${SORT}`, [...NEAREST, ...NOWHERE]);
    await expectWalk(`sort=-${SORT}`, [...NOWHERE, ...NEAREST].toReversed(), '', { nulls: 'largest' });
  });

  test('puts them first on request, and prints that', async () => {
    const printed = printRequest(parseRequest(`sort=${SORT} nulls first`, products), lucene());
    await expectWalk(printed, [...NOWHERE, ...NEAREST]);
    expect(printRequest(parseRequest(`sort=${SORT}`, products), lucene())).not.toContain('nulls');
  });

  test('a cursor of format 1 goes on in the order that it began in', async () => {
    await expectWalk(`sort=${SORT}`, [39, 40, ...NEAREST], 'WzEsImFmdGVyIixbbnVsbCwzOF0sIjFsZmUzMGciXQ');
  });
});
