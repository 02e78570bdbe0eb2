// Where `groupBy` cannot count a facet, SQL counts it, but only over rows whose keys Prisma has given.
import type { FacetValue } from '@wherekit/core';
import {
  allOf,
  asValue,
  type Condition,
  type FacetGroup,
  type FacetPlan,
  type FieldRef,
  finishFacet,
} from '@wherekit/core/adapter';
import { FACET_ROWS, type FacetStatement, readFacet } from '@wherekit/sql/builder';
import type { Row } from '../args.ts';
import { countFacet, obstacleTo } from '../facets.ts';
import { among } from '../keyset.ts';
import { countRows } from '../reads.ts';
import { unfilteredWhere } from '../source.ts';
import { boundsOf } from './bounds.ts';
import {
  checkSqlSeesRows,
  findBySql,
  hasKey,
  inBatches,
  type Key,
  keyIn,
  keysByPrisma,
  keysPerStatement,
  readByKey,
} from './keys.ts';
import { runRaw } from './raw.ts';
import { Writer } from './render.ts';
import { resolveToCondition } from './resolve.ts';
import { type ExactSource, matching, tooManyRows, unlessRefused } from './source.ts';

function runFacet({ columns, before, rows, after }: FacetStatement, source: ExactSource): Promise<Row[]> {
  const writer = new Writer(source);
  const parts = [
    `SELECT ${writer.selection(columns)} FROM `,
    writer.text(before),
    `(${writer.select({ columns: rows.columns, where: rows.where })}) AS ${FACET_ROWS}`,
    writer.text(after),
    ' AS wkgroups',
  ];
  return runRaw(source, parts.join(''), writer, columns);
}

/** Keys that Prisma gives, among which are those of all its rows that match. Undefined past the bound. */
async function seenKeys(source: ExactSource): Promise<Key[] | undefined> {
  const { query, known, maxKeys, table } = source;
  const { isExact, wider } = boundsOf(query.where, table);
  const found = isExact ? undefined : await findBySql(source, allOf([known, query.where]), maxKeys + 1);
  if (!found || found.length > maxKeys) return keysByPrisma(source, wider);
  const keys = found.map(({ key }) => key);
  return (await readByKey(source, keys)).map((row) => keyIn(row, source));
}

async function countBySql(plan: FacetPlan, keys: readonly Key[], source: ExactSource): Promise<FacetValue[]> {
  const reader = {
    dialect: source.settings.dialect,
    hasSelection: false,
    mayRepeatRows: false,
    isGrouped: false,
    run: (statement: FacetStatement) => runFacet(statement, source),
  };
  const batches = inBatches(keys, keysPerStatement(source));
  // A value that is rare in each batch may be common in all.
  const limit = batches.length > 1 ? Number.MAX_SAFE_INTEGER : plan.limit;
  let groups: FacetGroup[] = [];
  for (const batch of batches) {
    const { query } = matching(source, allOf([hasKey(batch, source), plan.query.where]));
    groups = groups.concat(await readFacet(reader, { ...plan, query, limit }));
  }
  if (groups.length === 0) await checkSqlSeesRows(source);
  return finishFacet(plan, groups);
}

/** Prisma reads 24:00 as midnight, and SQLite's own spelling of a moment in the zone of the process. */
function mayBeMisread({ type, storage }: FieldRef, { settings }: ExactSource): boolean {
  return type === 'time' || (type === 'datetime' && storage === 'sql' && settings.rules.storesDatesAsText);
}

/** `groupBy` would read a 2 as false, where a filter takes it for true. */
async function countBooleans(plan: FacetPlan, where: Condition, source: ExactSource): Promise<FacetValue[]> {
  const { field } = plan;
  const groups: FacetGroup[] = [];
  for (const value of field.nullable ? [true, false, null] : [true, false]) {
    const test: Condition = value === null ? { kind: 'exists', field, negated: true } : among(field, [value]);
    const count = await countRows(source, unfilteredWhere(source, allOf([where, test])));
    if (count > 0) groups.push({ value, count });
  }
  return finishFacet(plan, groups);
}

/** Undefined if Prisma could not read a value, such as a date of infinity. */
async function countByPrisma(
  plan: FacetPlan,
  where: Condition,
  source: ExactSource,
): Promise<FacetValue[] | undefined> {
  const { type } = plan.field;
  if (type === 'boolean' && source.settings.rules.numbers.storesBooleansAsNumbers)
    return countBooleans(plan, where, source);
  const values = await countFacet({ ...plan, query: { ...plan.query, where } }, source);
  return values.every(({ value }) => value === null || asValue(value, type) !== undefined)
    ? values
    : undefined;
}

/** Looks a filter up once, however many facets share it. */
function onceEach<Result>(find: (source: ExactSource) => Result): (source: ExactSource) => Result {
  const results = new Map<Condition, Result>();
  return (source) => {
    if (!results.has(source.query.where)) results.set(source.query.where, find(source));
    return results.get(source.query.where) as Result;
  };
}

/** Gives a function that counts each facet of one request. */
export function facetCounter(given: ExactSource): (plan: FacetPlan) => Promise<FacetValue[]> {
  const conditionOf = onceEach((source) =>
    resolveToCondition(source, boundsOf(source.query.where, source.table)),
  );
  const keysOf = onceEach(seenKeys);
  return async (plan) => {
    const source = matching(given, plan.query.where);
    const isCountable = obstacleTo(plan, source) === undefined && !mayBeMisread(plan.field, source);
    const where = isCountable ? await conditionOf(source) : undefined;
    const byPrisma = where && (await unlessRefused(() => countByPrisma(plan, where, source)));
    if (byPrisma) return byPrisma;
    const keys = await keysOf(source);
    if (!keys) throw tooManyRows(`The facet "${plan.name}"`, source.maxKeys);
    return countBySql(plan, keys, source);
  };
}
