import type { Knex } from 'knex';
import { addClauses, type Clause, databaseSchemaOf, internalsOf } from './internals.ts';

// `withSchema` may be called after the search, even on a clone. Knex does not pass it on to subqueries, so ours are
// then written again.

function withSchema(this: Knex.QueryBuilder, name: string): Knex.QueryBuilder {
  const internals = internalsOf(this);
  internals._statements = internals._statements.map((clause) => clause.inDatabaseSchema?.(name) ?? clause);
  return Object.getPrototypeOf(this).withSchema.call(this, name);
}

function clone(this: Knex.QueryBuilder): Knex.QueryBuilder {
  return Object.defineProperties(Object.getPrototypeOf(this).clone.call(this), OVERRIDES);
}

const OVERRIDES: PropertyDescriptorMap = {
  withSchema: { value: withSchema, configurable: true, writable: true },
  clone: { value: clone, configurable: true, writable: true },
};

/** Adds clauses whose related tables are in the builder's database schema, whenever that is set. */
export function addFollowingWithSchema(
  builder: Knex.QueryBuilder,
  add: (into: Knex.QueryBuilder, databaseSchema: string | undefined) => void,
): void {
  const clausesIn = (databaseSchema: string | undefined): Clause[] => {
    const scratch = builder.client.queryBuilder();
    add(scratch, databaseSchema);
    return internalsOf(scratch)._statements.map((clause, index) => ({
      ...clause,
      inDatabaseSchema: (other) => clausesIn(other)[index] as Clause,
    }));
  };
  addClauses(builder, clausesIn(databaseSchemaOf(builder)));
  Object.defineProperties(builder, OVERRIDES);
}
