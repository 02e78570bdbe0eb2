import type { Query } from '@wherekit/core';
import type { Condition, Include } from '@wherekit/core/adapter';
import type { Client } from './context.ts';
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

/** The application's conditions stay at the top, as Prisma drops an `OR: []` that stands inside a group. */
export function whereOf(condition: Condition, query: Query, client: Client, own: Where = {}): Where {
  const { AND } = toPrisma({ ...query, where: condition }, client);
  return { ...own, AND: [...[own.AND ?? []].flat(), ...AND] };
}

/** The arguments that neither choose columns nor order or cut the rows. */
export function otherArgs(args: OwnArgs): Row {
  return Object.fromEntries(Object.entries(args).filter(([name]) => !HANDLED.includes(name)));
}

/** The application's arguments for a relation whose place in the item an include takes. */
export function relationArgs({ include, select }: OwnArgs, { name, relation }: Include): OwnArgs {
  const args = name === relation.property ? (include?.[name] ?? select?.[name]) : undefined;
  return typeof args === 'object' && args !== null ? (args as OwnArgs) : {};
}
