import { type Insertion, type Shape, type Slot, shapeOfText, slotAt } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { compiled, InlineRaw } from './inline-raw.ts';
import { copyStateInto, withBindingsInOrder } from './internals.ts';
import { toRaw } from './render.ts';
import { type Target, targetAt } from './target.ts';

// Reads and rewrites the two kinds of subquery that are not builders: callbacks and raw SQL.

/**
 * A slot for the builder that a callback fills in. Setting it replaces the callback with one that gives the changed
 * builder.
 */
export function callbackSlot<Inner extends object>(
  slot: Slot,
  empty: Inner,
  fill: (into: Inner, from: Inner) => void,
): Slot<Inner> {
  let inner = empty;
  (slot.get() as (this: Inner, inner: Inner) => void).call(inner, inner);
  return {
    get: () => inner,
    set(changed) {
      inner = changed;
      slot.set((into: Inner) => fill(into, changed));
    },
  };
}

/** A subquery's builder, whether it is given as one or as a callback. */
export function builderSlot(slot: Slot, { client }: Target): Slot<Knex.QueryBuilder> {
  const held: Slot<Knex.QueryBuilder> =
    typeof slot.get() === 'function'
      ? callbackSlot(slot, client.queryBuilder(), copyStateInto)
      : slotAt(slot);
  let builder = held.get();
  return {
    get: () => builder,
    set(changed) {
      builder = changed;
      held.set(withBindingsInOrder(changed));
    },
  };
}

const PLACEHOLDER = /(?<!\\)\?/g;

class RewrittenRaw extends InlineRaw {
  private readonly original: Pick<Knex.Sql, 'sql' | 'bindings'>;
  private readonly insertions: readonly Insertion[];
  private readonly target: Target;

  constructor(
    original: Pick<Knex.Sql, 'sql' | 'bindings'>,
    insertions: readonly Insertion[],
    target: Target,
  ) {
    super(target.client, target.context);
    this.original = original;
    this.insertions = insertions;
    this.target = target;
  }

  protected text(): string {
    const values = [...this.original.bindings];
    let text = '';
    let done = 0;
    for (const { at, sql, placement } of this.insertions) {
      const before = this.original.sql.slice(done, at);
      this.bindings.push(...values.splice(0, before.match(PLACEHOLDER)?.length ?? 0));
      text += before + this.bound(toRaw(sql, targetAt(this.target, placement)));
      done = at;
    }
    this.bindings.push(...values);
    return text + this.original.sql.slice(done);
  }
}

export function rawShape(
  slot: Slot,
  owner: Knex.QueryBuilder,
  target: Target,
  role: 'statement' | 'tables',
): Shape {
  const original = compiled(slot.get() as Knex.Raw, owner);
  // In a join, Knex takes only its own class for a raw.
  const rewrite = (insertions: readonly Insertion[]): void =>
    slot.set(target.client.raw('?', [new RewrittenRaw(original, insertions, target)]));
  return shapeOfText({ text: original.sql, dialect: target.dialect, rewrite }, role);
}
