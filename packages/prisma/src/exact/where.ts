import { type Query, QueryError } from '@wherekit/core';
import { type PrismaOptions, settingsFor } from '../context.ts';
import type { Where } from '../filter.ts';
import { schemaTextOf } from '../internals.ts';
import { type Delegate, unfilteredWhere } from '../source.ts';
import type { PrismaWhere } from '../where.ts';
import { boundsOf } from './bounds.ts';
import { resolveToCondition } from './resolve.ts';
import { checkClient, exactSource, type RawClient } from './source.ts';
import { readModels } from './tables.ts';

/**
 * The options of `resolvePrisma`.
 *
 * @example
 * ```ts
 * await resolvePrisma(prisma, query, { where: { tenantId }, maxKeys: 20_000 });
 * ```
 */
export interface PrismaResolveOptions extends PrismaOptions {
  /** Your own condition. It is part of the result, and only the keys of its rows count towards `maxKeys`. */
  readonly where?: object;
  /** The most keys that the result may list. Default 10,000. Past it, the code is `limit_exceeded`. */
  readonly maxKeys?: number;
}

/** The model that has the schema's table, or its name. */
function modelFor(client: RawClient, { schema }: Query): object {
  const models = [...readModels(schemaTextOf(client)).models.values()];
  const found =
    models.find(({ table }) => table === schema.table) ??
    models.find(({ name }) => name.toLowerCase() === schema.name.toLowerCase());
  const property = found && found.name.charAt(0).toLowerCase() + found.name.slice(1);
  const delegate = property && (client as unknown as Record<string, object | undefined>)[property];
  if (delegate) return delegate;
  throw new TypeError(
    `No Prisma model has the table "${schema.table}". Give resolvePrisma the option models: { ${schema.name}: prisma.yourModel }.`,
  );
}

/**
 * The query's filter as a where object that selects exactly its rows. What `toPrisma` would refuse, or leave to a
 * collation, is found with raw SQL and listed by key.
 *
 * @example
 * ```ts
 * const where = await resolvePrisma(prisma, parse('name:/lap(top)+/ AND reviews._count:>2', products));
 * await prisma.product.findMany({ where });
 * ```
 */
export async function resolvePrisma(
  client: RawClient,
  query: Query,
  options: PrismaResolveOptions = {},
): Promise<PrismaWhere> {
  checkClient(client);
  const { name } = query.schema;
  const model = (options.models?.[name] ?? modelFor(client, query)) as Delegate;
  const settings = settingsFor(
    query,
    { ...options, models: { ...options.models, [name]: model } },
    'resolvePrisma',
  );
  const own = { where: options.where as Where | undefined };
  const source = exactSource({ model, query, settings, own }, client, options.maxKeys);
  const where = await resolveToCondition(source, boundsOf(query.where, source.table));
  if (where) return unfilteredWhere(source, where) as PrismaWhere;
  const most = Math.min(source.maxKeys, settings.rules.limits.parameters);
  const message = `The search would list over ${most} keys. Narrow it.`;
  throw new QueryError([{ code: 'limit_exceeded', message }]);
}
