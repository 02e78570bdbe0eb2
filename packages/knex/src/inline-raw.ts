import { recogniseCopies } from '@wherekit/core/adapter';
import type { Knex } from 'knex';

interface Compiler {
  readonly config: Knex.Config;
  wrapIdentifier(name: string, context: unknown): string;
  formatter(owner: object): { wrap(name: string): string };
  parameter(value: unknown, owner: object, holder: { bindings: unknown[] }): string;
}

/**
 * The least that Knex needs of a raw inside a builder. Knex's own raw can also run alone, so it sets up events and a
 * random id. That takes longer than writing a whole small filter.
 */
export abstract class InlineRaw {
  static {
    recogniseCopies(InlineRaw, 'InlineRaw');
  }

  readonly isRawInstance = true;
  bindings: unknown[] = [];
  /** Knex replaces these two with those of the builder that it compiles. */
  client: Compiler;
  queryContext: () => unknown;

  constructor(client: Knex.Client, context: unknown) {
    this.client = client as unknown as Compiler;
    this.queryContext = () => context;
  }

  protected abstract text(): string;

  /** Quotes a name that may have dots, through the application's `wrapIdentifier`. */
  protected quoted(name: string): string {
    return name.includes('.')
      ? this.client.formatter(this).wrap(name)
      : this.client.wrapIdentifier(name, this.queryContext());
  }

  /** An application's `wrapIdentifier` may answer differently each time. */
  protected hasOwnQuoting(): boolean {
    return this.client.config.wrapIdentifier !== undefined;
  }

  protected bound(value: unknown): string {
    if (typeof value === 'object') return this.client.parameter(value, this, this);
    this.bindings.push(value);
    return '?';
  }

  toSQL(): { sql: string; bindings: unknown[] } {
    this.bindings = [];
    return { sql: this.text(), bindings: this.bindings };
  }
}

/** The text and values of an application's raw, as they will be inside this builder. */
export function compiled(raw: Knex.Raw, owner: Knex.QueryBuilder): Pick<Knex.Sql, 'sql' | 'bindings'> {
  const holder = { bindings: [] };
  const sql = (owner.client as unknown as Compiler).parameter(raw, owner, holder);
  return { sql, bindings: holder.bindings };
}
