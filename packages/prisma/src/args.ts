import type { Query } from '@wherekit/core';
import type { Condition, Include } from '@wherekit/core/adapter';
import type { Settings } from './context.ts';
import type { Where } from './filter.ts';
import { HANDLED } from './members.ts';
import { toPrisma } from './where.ts';

export type Row = Record<string, unknown>;

/** The application's own arguments to `findMany`. */
export interface OwnArgs {
  readonly where?: Where | undefined;
  readonly select?: Row | null | undefined;
  readonly include?: Row | null | undefined;
  readonly omit?: Row | null | undefined;
  readonly [other: string]: unknown;
}

/**
 * ANDs the condition onto the application's `where`. That stays at the top level, because Prisma ignores an `OR: []`
 * inside a group.
 */
export function whereOf(condition: Condition, query: Query, settings: Settings, own: Where = {}): Where {
  const { AND } = toPrisma({ ...query, where: condition }, settings);
  return { ...own, AND: [...[own.AND ?? []].flat(), ...AND] };
}

/** The arguments that neither choose columns nor order or cut the rows. */
export function otherArgs(args: OwnArgs): Row {
  return Object.fromEntries(Object.entries(args).filter(([name]) => !HANDLED.includes(name)));
}

/** The application's own arguments for a relation. They apply only if the include has the same name in the item. */
export function relationArgs({ include, select }: OwnArgs, { name: inItem, relation }: Include): OwnArgs {
  // They hold for a second include of the relation, `reviews#2`, too.
  const name = inItem.replace(/#\d+$/, '');
  const args = name === relation.property ? (include?.[name] ?? select?.[name]) : undefined;
  return typeof args === 'object' && args !== null ? (args as OwnArgs) : {};
}
