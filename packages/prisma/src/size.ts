import { refusal } from './context.ts';
import type { DialectRules } from './dialects/dialect.ts';
import type { Where } from './filter.ts';

// Prisma reads objects and arrays to a depth of 128. The rest is left for the application's own arguments.
const DEEPEST = 116;
// The database tries each pattern on every row.
const MOST_PATTERNS = 2000;

function valuesIn(args: unknown): number {
  const isGroup = Array.isArray(args) || (args as object | null | undefined)?.constructor === Object;
  return isGroup ? Object.values(args as object).reduce((sum, each) => sum + valuesIn(each), 0) : 1;
}

/** How many more parameters a statement can take beside these arguments. Each of their values counts as one. */
export function spareParameters(args: unknown, rules: DialectRules): number {
  return rules.limits.parameters - valuesIn(args);
}

export function patternCounter(rules: DialectRules): () => void {
  let patterns = 0;
  return () => {
    if (++patterns > MOST_PATTERNS) throw refusal('A filter with this many patterns', rules);
  };
}

/** Refuses a where object that Prisma or the database would fail on. */
export function checkSize(root: Where, rules: DialectRules): void {
  let parameters = 0;
  let joins = 0;
  let terms = 0;
  let required = 0;

  // SQLite counts a subquery's depth again for each query around it.
  function visit(where: Where, depth: number, queries: number, mustHold: boolean): void {
    if (depth > DEEPEST) throw refusal('Nesting this deep', rules);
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
          else parameters += parametersOf(operator, operand, (value as Where | null)?.path, rules);
        }
      }
    }
  }

  visit(root, 0, 1, true);
  if (parameters > rules.limits.parameters || terms > rules.limits.terms) {
    throw refusal('A filter with this many values', rules);
  }
  if (joins > rules.limits.joins || required > rules.limits.requiredRelations)
    throw refusal('A filter with this many conditions on relations', rules);
}

function parametersOf(operator: string, operand: unknown, path: unknown, rules: DialectRules): number {
  // It also binds the type that it checks for.
  if (path === undefined && operator === 'array_contains') return 2;
  if (path === undefined) return operator === 'in' ? (operand as unknown[]).length : 1;
  return rules.json.parametersPerTest(path as string | string[]);
}
