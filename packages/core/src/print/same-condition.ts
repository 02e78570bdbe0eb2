import type { Condition } from '../query/condition.ts';
import { foldCase } from '../text/case.ts';

function signature(condition: Condition): string {
  if ('conditions' in condition) {
    return `${condition.kind}${'count' in condition ? condition.count : ''}(${condition.conditions.map(signature).sort().join()})`;
  }
  const { field, relation, where, values, other, ...rest } = condition as unknown as Partial<
    Record<string, unknown>
  > & {
    field?: { name: string; type: string; ignoreAccents?: true };
    relation?: { name: string };
    other?: { name: string };
    where?: Condition;
    values?: unknown[];
  };
  const listed = values && [...new Set(values)].sort();
  if (condition.kind === 'like' && condition.ignoreCase) rest.pattern = foldCase(condition.pattern);
  if ('ignoreCase' in condition && condition.ignoreCase) rest.ignoreAccents = field?.ignoreAccents;
  const own = Object.entries(rest)
    .filter(([, value]) => value !== undefined)
    .sort();
  return (
    JSON.stringify([field?.name, field?.type, relation?.name, other?.name, listed, own]) +
    (where ? `[${signature(where)}]` : '')
  );
}

/** Whether two conditions are the same, but for the order of their members and values. */
export function isSameCondition(a: Condition | undefined, b: Condition | undefined): boolean {
  return a !== undefined && b !== undefined && signature(a) === signature(b);
}
