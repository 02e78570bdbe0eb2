import { QueryError } from '@wherekit/core';
import type { Condition } from '@wherekit/core/adapter';
import type { PageSource } from '../source.ts';
import { clientOf, isTransaction, lacksDriverAdapter } from './internals.ts';
import { knownOf } from './known.ts';
import { type ModelTable, rootTable } from './tables.ts';

/** A Prisma client, an extended one, or that of a transaction. */
export interface RawClient {
  $queryRawUnsafe(sql: string, ...values: unknown[]): PromiseLike<unknown>;
}

/** A model, with the way to send SQL about its table. */
export interface ExactSource extends PageSource {
  readonly client: RawClient;
  readonly table: ModelTable;
  readonly maxKeys: number;
  /** Its parameters do not take the type of what they are compared with. */
  readonly needsCasts: boolean;
  /** Holds of every row that meets the application's `where`. */
  readonly known: Condition;
}

const DEFAULT_MAX_KEYS = 10_000;

export function checkClient(client: RawClient): void {
  if (typeof (client as Partial<RawClient> | null)?.$queryRawUnsafe !== 'function')
    throw new TypeError('The exact mode needs a Prisma client, such as prisma or the tx of a transaction.');
}

export function exactSource(source: PageSource, given: RawClient, maxKeys = DEFAULT_MAX_KEYS): ExactSource {
  checkClient(given);
  if (!Number.isSafeInteger(maxKeys) || maxKeys < 1)
    throw new TypeError('The option "maxKeys" must be a whole number from 1.');
  const table = rootTable(source);
  const own = clientOf(source.model) ?? given;
  // SQL has to see the same rows as the model, so it runs in a transaction exactly if the model does.
  const client = isTransaction(own) === isTransaction(given) ? given : (own as RawClient);
  const needsCasts = source.settings.dialect === 'postgres' && lacksDriverAdapter(client);
  return { ...source, client, table, maxKeys, needsCasts, known: knownOf(source.own.where, table) };
}

/** The source with another filter. */
export function matching(source: ExactSource, where: Condition): ExactSource {
  return { ...source, query: { ...source.query, where } };
}

export function tooManyRows(what: string, most: number): QueryError {
  const message = `${what} would look at over ${most} rows. Narrow the search.`;
  return new QueryError([{ code: 'limit_exceeded', message }]);
}

export function isRefusal(error: unknown): boolean {
  return error instanceof QueryError && error.issues.every(({ code }) => code === 'unsupported');
}

/** Undefined where Prisma's arguments cannot say it, so that SQL has to. */
export async function unlessRefused<Result>(read: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
