// A filter that no where object says exactly still lies between two that one does: a wider one and a narrower one.
// SQL has to tell apart only the rows between them.
import {
  ALWAYS,
  allOf,
  anyOf,
  type Condition,
  NEVER,
  negate,
  withoutNamedFilters,
} from '@wherekit/core/adapter';
import { type PrismaWhere, toPrisma } from '../where.ts';
import { byCollation, isExactTest } from './exactness.ts';
import { type ExactSource, isRefusal } from './source.ts';
import { type ModelTable, relatedTable } from './tables.ts';

export interface Bounds {
  /** Holds of every row that matches. */
  readonly wider: Condition;
  /** Holds only of rows that match. */
  readonly narrower: Condition;
  /** Both are the filter itself. */
  readonly isExact: boolean;
  /** `wider` differs from the filter only by a collation, and so in few rows. */
  readonly isClose: boolean;
}

const UNKNOWN: Bounds = { wider: ALWAYS, narrower: NEVER, isExact: false, isClose: false };

/** The table of the schema with this name, among those that a condition leads to. */
function tableNamed(name: string, condition: Condition, table: ModelTable): ModelTable | undefined {
  if (table.schema.name === name) return table;
  if ('relation' in condition)
    return tableNamed(name, condition.where, relatedTable(table, condition.relation));
  const members = 'conditions' in condition ? condition.conditions : [];
  return members.map((member) => tableNamed(name, member, table)).find((found) => found);
}

function whereIfSaid(where: Condition, table: ModelTable, options: object): PrismaWhere | undefined {
  try {
    // A where object is made from a query's schema and filter alone.
    const query = { schema: table.schema, where } as Parameters<typeof toPrisma>[0];
    return toPrisma(query, { ...table.settings, ...options });
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** Whether Prisma takes this condition, which is known to be exact, at its size. */
export function fitsPrisma(where: Condition, { table }: Pick<ExactSource, 'table'>): boolean {
  return whereIfSaid(where, table, {}) !== undefined;
}

function saysExactly(where: Condition, table: ModelTable): boolean {
  const isExact = (test: Condition, schema: string): boolean =>
    !('field' in test) || isExactTest(test, tableNamed(schema, where, table), table.settings.dialect);
  return whereIfSaid(where, table, { isExact }) !== undefined;
}

function opposite({ wider, narrower }: Bounds): Bounds {
  return { ...UNKNOWN, wider: negate(narrower), narrower: negate(wider) };
}

function boundsOfParts(condition: Condition, table: ModelTable): Bounds {
  if (condition.kind === 'and' || condition.kind === 'or') {
    const members = condition.conditions.map((member) => boundsIn(member, table));
    const group = condition.kind === 'and' ? allOf : anyOf;
    return {
      wider: group(members.map(({ wider }) => wider)),
      narrower: group(members.map(({ narrower }) => narrower)),
      isExact: false,
      isClose: members.every(({ isClose }) => isClose),
    };
  }
  if (!('negated' in condition)) return UNKNOWN;
  if (condition.negated) return opposite(boundsOfParts(negate(condition), table));
  if (condition.kind === 'related') {
    const inner = boundsIn(condition.where, relatedTable(table, condition.relation));
    const some = (where: Condition): Condition => (where === NEVER ? NEVER : { ...condition, where });
    return { ...inner, wider: some(inner.wider), narrower: some(inner.narrower), isExact: false };
  }
  const wider = byCollation(condition, table);
  return wider ? { ...UNKNOWN, wider, isClose: true } : UNKNOWN;
}

function boundsIn(condition: Condition, table: ModelTable): Bounds {
  if (saysExactly(condition, table))
    return { wider: condition, narrower: condition, isExact: true, isClose: true };
  const { wider, narrower, isClose } = boundsOfParts(condition, table);
  // Parts that each fit may be too large together.
  const fits = fitsPrisma(wider, { table });
  return {
    wider: fits ? wider : ALWAYS,
    narrower: fitsPrisma(narrower, { table }) ? narrower : NEVER,
    isExact: false,
    isClose: isClose && fits,
  };
}

export function boundsOf(where: Condition, table: ModelTable): Bounds {
  return boundsIn(withoutNamedFilters(where), table);
}
