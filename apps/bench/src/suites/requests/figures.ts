import type { Figure } from '../../figure.ts';
import { duration } from '../../measure.ts';
import type { Connection } from './backend.ts';
import { REQUESTS, type RequestName } from './catalog.ts';
import { inputsOf } from './inputs.ts';
import { type Runner, race } from './race.ts';
import type { Shop } from './rows.ts';

const MOST_TIMES = 1.5;
/** What a fast request may take beyond the hand-written one, in nanoseconds. */
const ALLOWANCE = 300_000;

export interface Field {
  readonly orm: string;
  readonly database: string;
  readonly connection: Connection;
  readonly shop: Shop;
  readonly quick: boolean;
}

/** Our time on one request, against the hand-written query's and the peer's. */
export async function figuresOf(name: RequestName, field: Field): Promise<Figure[]> {
  const { orm, database, connection, shop, quick } = field;
  const { peer } = connection;
  const byHand = connection.byHand[name];
  if (!byHand) return [];
  const others = [byHand, peer?.sides[name]].filter((side) => side !== undefined);
  const sides: Runner[] = [
    ({ search }) => connection.paginate(search, REQUESTS[name].isFullText),
    ...others.map(
      (side): Runner =>
        (input) =>
          side(input.values),
    ),
  ];
  const [own = Number.NaN, hand = Number.NaN, rival] = await race(
    sides,
    inputsOf(REQUESTS[name], shop, connection),
    quick,
  );
  const figure = (against: string, time: number, target: number, column: string): Figure => ({
    work: `${name} on ${database}`,
    against,
    unit: 'of its time',
    value: own / time,
    target,
    detail: `wherekit ${duration(own)}, ${against} ${duration(time)}`,
    cell: { row: REQUESTS[name].title, column, baseline: time },
  });
  return [
    figure(`${orm} by hand`, hand, Math.max(MOST_TIMES, 1 + ALLOWANCE / hand), `${orm}, ${database}`),
    ...(peer && rival ? [figure(peer.name, rival, 1, `${orm}, vs ${peer.name}`)] : []),
  ];
}
