// Prisma neither reads nor sends microseconds, so no `findMany` can give them. One can tell which rows have any, and
// only those are then read as text.
import {
  anyOf,
  type Condition,
  type Loaded,
  makeItem,
  type Projection,
  type Value,
} from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import { readColumnTexts } from './column-texts.ts';
import { refusal } from './context.ts';
import { type Level, readLevel } from './levels.ts';
import { type Loss, lossesOf } from './losses.ts';
import { identityOf, selectFields } from './source.ts';

/** Gives plain items what Prisma lost of their values. */
export async function restoreLostValues(
  loaded: readonly Loaded<Row>[],
  { query, fields, isPlain }: Projection,
  level: Level,
  lossesIn: typeof lossesOf = lossesOf,
): Promise<void> {
  const { key } = query.schema;
  if (key.length === 0) return;
  const { rules } = level.source.settings;
  const isInDoubt = ({ item }: Loaded<Row>, { field, mayAffect }: Loss): boolean =>
    item[field.name] !== null && mayAffect(item[field.name]);
  const losses = fields
    .flatMap((field) => lossesIn(field, rules))
    .filter((loss) => loaded.some((each) => isInDoubt(each, loss)));
  if (losses.length === 0) return;

  /** Those of the rows that a `findMany` gives under the conditions. */
  async function foundAmong(rows: Loaded<Row>[], conditions: Condition[]): Promise<Loaded<Row>[]> {
    const found = await readLevel(level, { select: selectFields(key), conditions });
    const identities = new Set(found.map((row) => identityOf(row, key)));
    return rows.filter(({ row }) => identities.has(identityOf(row, key)));
  }

  const doubtful = loaded.filter((each) => losses.some((loss) => isInDoubt(each, loss)));
  const values = losses.map((loss) =>
    doubtful.filter((each) => isInDoubt(each, loss)).map(({ item }) => item[loss.field.name] as Value),
  );
  const tests = losses.flatMap((loss, index) => loss.test?.([...new Set(values[index])]) ?? []);
  const canTest = tests.length === losses.length && values.flat().length < rules.limits.parameters / 2;
  const affected = canTest ? await foundAmong(doubtful, [anyOf(tests)]) : doubtful;
  if (affected.length === 0) return;
  const texts = await readColumnTexts(
    affected.map(({ row }) => row),
    key,
    losses.map(({ field }) => field),
    level,
  );
  const textsOf = ({ row }: Loaded<Row>): (string | null)[][] => texts.get(identityOf(row, key)) ?? [];

  // A row that was deleted in between keeps the values that were read.
  const unseen = affected.filter((each) => textsOf(each).length === 0);
  if (unseen.length > 0 && (await foundAmong(unseen, [])).length > 0) {
    throw new TypeError(
      `Plain items of "${query.schema.name}" need a raw query, which does not see their rows. Call paginate in a transaction that has the settings for row-level security.`,
    );
  }
  for (const each of affected) {
    const [stored, rival] = textsOf(each);
    if (rival) throw refusal('Reading plain items whose keys differ only in microseconds', rules);
    for (const [index, loss] of losses.entries()) {
      if (!stored || !isInDoubt(each, loss)) continue;
      const value = loss.restore(each.item[loss.field.name], stored[index] ?? null);
      Object.assign(
        each.item,
        makeItem({ fields: [loss.field], isPlain }, () => value),
      );
    }
  }
}
