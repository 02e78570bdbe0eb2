export type Where = { readonly [key: string]: unknown };

/** Constants stay apart from where objects, as Prisma drops an empty group whatever it stood for. */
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

/** The filter as a list of alternatives, or of requirements. */
export function membersOf(key: 'AND' | 'OR', where: Where): readonly Where[] {
  return (where[key] as Where[] | undefined) ?? [where];
}

function group(key: 'AND' | 'OR', filters: readonly Filter[]): Filter {
  const neutral = key === 'AND';
  if (filters.includes(!neutral)) return !neutral;
  const members = filters.flatMap((filter) => (typeof filter === 'boolean' ? [] : membersOf(key, filter)));
  return members.length > 1 ? { [key]: members } : (members[0] ?? neutral);
}
