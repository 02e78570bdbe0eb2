// Turns a filter into what a where object can say, and a list of keys.
import { allOf, anyOf, type Condition, NEVER, negate } from '@wherekit/core/adapter';
import { countRows } from '../reads.ts';
import { spareParameters } from '../size.ts';
import { unfilteredWhere } from '../source.ts';
import { type Bounds, fitsPrisma } from './bounds.ts';
import {
  checkSqlSeesRows,
  findAmong,
  findBySql,
  hasKey,
  type Key,
  keysByPrisma,
  prismaBatches,
} from './keys.ts';
import type { ExactSource } from './source.ts';

/** The rows that match are those of `base`, with or without the rows that have these keys. */
export interface Resolved {
  readonly base: Condition;
  readonly keys: readonly Key[];
  readonly operation: 'with' | 'without';
}

/** A list this short is not worth another statement to look for a shorter one. */
const FEW_KEYS = 200;

/** Each way to name the rows within the bound. A later one costs more to find. */
async function* resolutions(source: ExactSource, bounds: Bounds): AsyncGenerator<Resolved> {
  const { query, known, maxKeys } = source;
  const { wider, narrower, isClose } = bounds;
  const undecided = allOf([query.where, negate(narrower)]);

  async function bySql(operation: Resolved['operation'], most: number): Promise<Resolved | undefined> {
    const where = operation === 'with' ? undecided : allOf([wider, negate(query.where)]);
    const found = await findBySql(source, allOf([known, where]), most + 1);
    if (found.length === 0) await checkSqlSeesRows(source);
    // An extension may replace the application's `where`, and SQL has not looked beyond that.
    const base = operation === 'with' ? narrower : allOf([known, wider]);
    return found.length > most ? undefined : { base, keys: found.map(({ key }) => key), operation };
  }

  const first = await bySql(isClose ? 'without' : 'with', maxKeys);
  const isShort = first !== undefined && first.keys.length <= FEW_KEYS;
  if (isShort) yield first;
  const second = await bySql(isClose ? 'with' : 'without', first ? first.keys.length : maxKeys);
  if (second) yield second;
  if (first && !isShort) yield first;

  // Prisma knows all of the application's `where`, and its extensions. They may leave few rows of many.
  const seen = await keysByPrisma(source, wider);
  if (!seen) return;
  const matches = await findAmong(source, seen, query.where);
  yield { base: NEVER, keys: matches.map(({ key }) => key), operation: 'with' };
}

/** Undefined past the bound. */
export async function resolve(source: ExactSource, bounds: Bounds): Promise<Resolved | undefined> {
  for await (const resolved of resolutions(source, bounds)) return resolved;
  return undefined;
}

/** Undefined if it has more values than one of Prisma's statements takes. */
function asOneCondition(resolved: Resolved, { wider }: Bounds, source: ExactSource): Condition | undefined {
  const { base, keys, operation } = resolved;
  const listed = hasKey(keys, source);
  const bare = operation === 'with' ? anyOf([base, listed]) : allOf([base, negate(listed)]);
  // With the wider condition, a scope still holds for a row that has changed since SQL saw it.
  const choices = operation === 'with' ? [allOf([wider, bare]), bare] : [bare];
  return choices.find(
    (where) =>
      fitsPrisma(where, source) &&
      (!source.own.where || spareParameters(unfilteredWhere(source, where), source.settings.rules) >= 0),
  );
}

/** The filter as one condition that a where object says exactly. Undefined past the bound. */
export async function resolveToCondition(
  source: ExactSource,
  bounds: Bounds,
): Promise<Condition | undefined> {
  if (bounds.isExact) return bounds.wider;
  for await (const resolved of resolutions(source, bounds)) {
    const where = asOneCondition(resolved, bounds, source);
    if (where) return where;
  }
  return undefined;
}

/** Prisma counts the rows, in several statements if one cannot hold all the keys. */
export async function countResolved(
  resolved: Resolved,
  bounds: Bounds,
  source: ExactSource,
): Promise<number> {
  const count = (where: Condition): Promise<number> => countRows(source, unfilteredWhere(source, where));
  const whole = asOneCondition(resolved, bounds, source);
  if (whole) return count(whole);
  let listed = 0;
  for (const batch of prismaBatches(resolved.keys, source)) listed += await count(hasKey(batch, source));
  const base = await count(resolved.base);
  return resolved.operation === 'with' ? base + listed : base - listed;
}
