// Every argument of Prisma's `findMany`, and what becomes of it. An argument that is in no list belongs to
// an extension of the application's, and goes with every read.

/** These are merged with the query's arguments, or replaced by them. */
export const HANDLED: readonly string[] = [
  'where',
  'select',
  'include',
  'omit',
  'orderBy',
  'cursor',
  'skip',
  'take',
];

/** They change how rows are fetched, but not which. Each `findMany` gets them, and `count` has no use for them. */
export const HARMLESS: readonly string[] = ['relationLoadStrategy'];

/** These would make a total or a cursor wrong. Each has the advice for its error message. */
export const REFUSED: Readonly<Record<string, string>> = {
  distinct: 'Use findMany(toPrismaArgs(query, { args })), and page by offset.',
};

export function refuseArguments(args: Readonly<Record<string, unknown>>, cannot: string): void {
  for (const [name, advice] of Object.entries(REFUSED)) {
    if (args[name] !== undefined) throw new TypeError(`${cannot} with the argument "${name}". ${advice}`);
  }
}
