import type { Dialect, Query, QueryError } from '@wherekit/core';
import { type Condition, dialectOf, unsupported } from '@wherekit/core/adapter';
import type { DialectRules } from './dialects/dialect.ts';
import { RULES } from './dialects/rules.ts';
import { checkInstalledVersion } from './version.ts';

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
export interface Settings extends PrismaOptions {
  readonly dialect: Dialect;
  readonly rules: DialectRules;
  /** The exact mode has a where object refuse each test for which this is false. */
  readonly isExact?: (condition: Condition, schema: string) => boolean;
}

/** `caller` is the function to name in the error if there is no dialect. */
export function settingsFor(query: Query, options: PrismaOptions, caller: string): Settings {
  checkInstalledVersion();
  const dialect = dialectOf(query, options.dialect, caller);
  return { ...options, dialect, rules: RULES[dialect] };
}

export interface Context extends Settings {
  /** The name of the schema whose rows are being tested. */
  readonly schema: string;
  /** Called for each LIKE pattern, so that rewrites cannot multiply without bound. */
  readonly countPattern: () => void;
}

export function refusal(feature: string, { name }: DialectRules): QueryError {
  return unsupported(feature, `Prisma on ${name}`);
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
