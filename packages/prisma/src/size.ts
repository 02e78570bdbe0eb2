import type { Dialect } from '@wherekit/core';
import { refusal } from './context.ts';
import type { Where } from './filter.ts';

// Each limit leaves some room for the application's own conditions.

// Past 999, 32,766 or 65,535 parameters, Prisma fails, or splits the query and returns rows twice.
const MOST_PARAMETERS: Record<Dialect, number> = { sqlite: 950, postgres: 32_000, mysql: 65_000 };
// Each test of a to-one relation is a join. MySQL takes 61 tables, and SQLite 64.
const MOST_JOINS: Record<Dialect, number> = { sqlite: 56, postgres: 256, mysql: 56 };
// Planners join every to-many test that must hold, and then search for the best order.
// MySQL takes seconds at 7 many-to-many tests, and over a minute at 8.
const MOST_REQUIRED_RELATIONS: Record<Dialect, number> = { sqlite: Infinity, postgres: 32, mysql: 6 };
// SQLite's expressions end at a depth of 1,000, and a group is as deep as it is long.
const MOST_TERMS: Record<Dialect, number> = { sqlite: 950, postgres: Infinity, mysql: Infinity };
// Prisma reads objects and arrays to a depth of 128.
const DEEPEST = 116;
// The database tries each pattern on every row.
const MOST_PATTERNS = 2000;

/** How many parameters a statement has left beside these arguments, taking each of their values for one. */
export function spareParameters(args: unknown, dialect: Dialect): number {
  const valuesIn = (value: unknown): number => {
    const isGroup = Array.isArray(value) || (value as object | null | undefined)?.constructor === Object;
    return isGroup ? Object.values(value as object).reduce((sum, each) => sum + valuesIn(each), 0) : 1;
  };
  return MOST_PARAMETERS[dialect] - valuesIn(args);
}

export function patternCounter(dialect: Dialect): () => void {
  let patterns = 0;
  return () => {
    if (++patterns > MOST_PATTERNS) throw refusal('A filter with this many patterns', dialect);
  };
}

/** Refuses a where object that Prisma or the database would fail on. */
export function checkSize(root: Where, dialect: Dialect): void {
  let parameters = 0;
  let joins = 0;
  let terms = 0;
  let required = 0;

  // SQLite counts a subquery's depth again for each query around it.
  function visit(where: Where, depth: number, queries: number, mustHold: boolean): void {
    if (depth > DEEPEST) throw refusal('Nesting this deep', dialect);
    for (const [key, value] of Object.entries(where)) {
      if (key === 'AND' || key === 'OR') {
        for (const member of value as Where[]) visit(member, depth + 2, queries, mustHold && key === 'AND');
      } else if (key === 'NOT') {
        visit(value as Where, depth + 1, queries, false);
      } else {
        for (const [operator, operand] of Object.entries(value ?? { equals: null })) {
          const isToOne = operator === 'is' || operator === 'isNot';
          const isToMany = operator === 'some' || operator === 'none';
          if (isToOne) joins++;
          if (isToMany && mustHold) required++;
          if (operator === 'mode' || operator === 'path') continue;
          terms += queries;
          if (isToOne || isToMany) visit(operand, depth + 2, queries + 1, isToMany || mustHold);
          else parameters += parametersOf(operator, operand, (value as Where | null)?.path, dialect);
        }
      }
    }
  }

  visit(root, 0, 1, true);
  if (parameters > MOST_PARAMETERS[dialect] || terms > MOST_TERMS[dialect]) {
    throw refusal('A filter with this many values', dialect);
  }
  if (joins > MOST_JOINS[dialect] || required > MOST_REQUIRED_RELATIONS[dialect])
    throw refusal('A filter with this many conditions on relations', dialect);
}

function parametersOf(operator: string, operand: unknown, path: unknown, dialect: Dialect): number {
  if (path === undefined) return operator === 'in' ? (operand as unknown[]).length : 1;
  // A JSON test binds its path again for each guard on the type.
  if (Array.isArray(path)) return 2 * path.length + 2;
  return dialect === 'mysql' ? 6 : 4;
}
