import type { Dialect, QueryError } from '@wherekit/core';
import { unsupported } from '@wherekit/core/adapter';

/**
 * What a where object needs beyond the query.
 *
 * @example
 * ```ts
 * toPrisma(query, { dialect: 'postgres', models: { products: prisma.product } });
 * ```
 */
export interface PrismaOptions {
  /** Default: the schema's `dialect`. */
  readonly dialect?: Dialect;
  /** The client's models by schema name, for the conditions that need a field reference. */
  readonly models?: Readonly<Record<string, { readonly fields: object }>>;
  /** For a many-to-many relation with a model of its own, that model's field to the far side: `{ 'products.stores': 'store' }`. */
  readonly through?: Readonly<Record<string, string>>;
}

/** The options, with the dialect settled. */
export interface Client extends PrismaOptions {
  readonly dialect: Dialect;
}

export interface Context extends Client {
  /** The name of the schema whose rows are being tested. */
  readonly schema: string;
  /** Called for each LIKE pattern, so that rewrites cannot multiply without bound. */
  readonly countPattern: () => void;
}

const DATABASES: Record<Dialect, string> = { postgres: 'PostgreSQL', mysql: 'MySQL', sqlite: 'SQLite' };

export function refusal(feature: string, dialect: Dialect): QueryError {
  return unsupported(feature, `Prisma on ${DATABASES[dialect]}`);
}

/** The field references of a schema's model, where the options have it. */
export function fieldsOf(
  schema: string,
  { models }: PrismaOptions,
): Record<string, object | undefined> | undefined {
  return models?.[schema]?.fields as Record<string, object | undefined> | undefined;
}

/** The client's reference to a column, which a where object can compare with. */
export function referenceTo(property: string, feature: string, context: Context): object {
  const { schema } = context;
  const fields = fieldsOf(schema, context);
  if (!fields) throw unsupported(feature, 'Prisma without the "models" option');
  const reference = fields[property];
  if (!reference) throw new TypeError(`The Prisma model given for "${schema}" has no field "${property}".`);
  return reference;
}
