import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { median } from '../../measure.ts';
import type { Answer } from './backend.ts';
import type { Input } from './inputs.ts';

export type Runner = (input: Input) => Promise<Answer>;

/** A peer gives an order's items in no order, and a database has its own order for an enum's tied values. */
function comparable({ items, total, facets = {} }: Answer): unknown {
  const inOrder = (key: string, value: { id: number }[]): unknown =>
    key === 'items' ? value.toSorted((a, b) => a.id - b.id) : value;
  const counts = Object.entries(facets).map(([name, values]) => [name, new Set(values)]);
  return { rows: JSON.parse(JSON.stringify(items, inOrder)), total, counts };
}

async function check([ours, ...others]: readonly Runner[], input: Input): Promise<void> {
  const answer = (await ours?.(input)) as Answer;
  assert.ok(answer.items.length > 0, `${input.search} finds nothing`);
  for (const side of others) {
    const other = await side(input);
    assert.deepEqual(comparable(answer), comparable(other));
    assert.equal(answer.hasNext, other.hasNext ?? answer.hasNext, 'The sides disagree on a next page');
  }
}

/** The inputs that the sides were seen to agree on. This also warms the caches. A slow request gets fewer. */
async function checkedInputs(
  sides: readonly Runner[],
  source: AsyncGenerator<Input>,
  quick: boolean,
): Promise<Input[]> {
  const inputs: Input[] = [];
  const end = performance.now() + (quick ? 0 : 300);
  for await (const input of source) {
    await check(sides, input);
    inputs.push(input);
    if (inputs.length === 16 || performance.now() >= end) break;
  }
  return inputs;
}

/** The median nanoseconds of each side, ours first. They take turns, one request at a time. */
export async function race(
  sides: readonly Runner[],
  source: AsyncGenerator<Input>,
  quick: boolean,
): Promise<number[]> {
  const inputs = await checkedInputs(sides, source, quick);
  // A running server has compiled the code that each kind of request takes.
  if (!quick) await timesOf(sides, inputs, 0, 500);
  const times = await (quick ? timesOf(sides, inputs, 1, 0) : timesOf(sides, inputs, 5, 600));
  // SQLite never waits, so a signal needs a pause to be heard.
  await setImmediate();
  return times.map(median);
}

async function timesOf(
  sides: readonly Runner[],
  inputs: readonly Input[],
  leastTurns: number,
  milliseconds: number,
): Promise<number[][]> {
  const times = sides.map((): number[] => []);
  const end = performance.now() + milliseconds;
  for (let turn = 0; turn < leastTurns || performance.now() < end; turn++) {
    for (let step = 0; step < sides.length; step++) {
      // Each side goes first in turn, and has another input than its rivals, so none gains from another's reads.
      const side = (turn + step) % sides.length;
      const ahead = Math.floor((side * inputs.length) / sides.length);
      const input = inputs[(turn + ahead) % inputs.length] as Input;
      const start = process.hrtime.bigint();
      await sides[side]?.(input);
      times[side]?.push(Number(process.hrtime.bigint() - start));
    }
  }
  return times;
}
