export type Where = { readonly [key: string]: unknown };

/** A where object, or a constant. Prisma ignores an empty group, so neither true nor false can be written as one. */
export type Filter = Where | boolean;

export function and(filters: readonly Filter[]): Filter {
  return group('AND', filters);
}

export function or(filters: readonly Filter[]): Filter {
  return group('OR', filters);
}

/** SQL's NOT: it leaves out the rows where the filter is unknown, so the caller adds the missing values. */
export function not(filter: Filter): Filter {
  return typeof filter === 'boolean' ? !filter : { NOT: filter };
}

/** The members of an AND or an OR. Any other filter is its own only member. */
export function membersOf(key: 'AND' | 'OR', where: Where): readonly Where[] {
  return (where[key] as Where[] | undefined) ?? [where];
}

function group(key: 'AND' | 'OR', filters: readonly Filter[]): Filter {
  const neutral = key === 'AND';
  if (filters.includes(!neutral)) return !neutral;
  const members = filters.flatMap((filter) => (typeof filter === 'boolean' ? [] : membersOf(key, filter)));
  return members.length > 1 ? { [key]: members } : (members[0] ?? neutral);
}
