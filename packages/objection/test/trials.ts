import { paginate, whereSearch } from '@wherekit/objection';
import type { Knex } from 'knex';
import { Model, type ModelClass, QueryBuilder } from 'objection';
import { connectKnex } from '../../knex/test/connect.ts';
import { addTest, bindInOrder, filledFor, trials as onKnex, writtenFor } from '../../knex/test/trials.ts';
import type { Table, Trial } from '../../testkit/src/shapes/plan.ts';
import { setupOf, type TrialRunner, type Trials } from '../../testkit/src/shapes/runner.ts';
import type { Shop } from '../../testkit/src/shapes/shop.ts';
import type { Row } from '../../testkit/src/sql/server.ts';

class Maker extends Model {
  static override tableName = 'makers';
}

/** Objection ignores a `distinct()` with no columns, and Objection 3 has no `updateFrom`. */
class ItemBuilder<M extends Model> extends QueryBuilder<M> {
  constructor(model: ModelClass<M>) {
    super(model);
    this.distinct = (() => this.onBuildKnex((builder) => void builder.distinct())) as typeof this.distinct;
    if ('updateFrom' in this) return;
    Object.assign(this, {
      updateFrom: (table: string) =>
        (this as QueryBuilder<M>).onBuildKnex((builder) => void builder.updateFrom(table)),
    });
  }
}

class Item extends Model {
  static override QueryBuilder = ItemBuilder as typeof QueryBuilder;
  static override tableName = 'items';
  static override relationMappings = () => ({
    maker: {
      relation: Model.BelongsToOneRelation,
      modelClass: Maker,
      join: { from: 'items.maker_id', to: 'makers.id' },
      // It drops no row, and makes the adapter read the table through the model.
      modify: (builder: ReturnType<typeof Maker.query>) => builder.where('id', '>', 0).orWhere('id', '<', 1),
    },
    parent: {
      relation: Model.BelongsToOneRelation,
      modelClass: Item,
      join: { from: 'items.parent_id', to: 'items.id' },
    },
  });
}

// Objection's builder has Knex's methods, so the same code writes the statement on either.
const asKnex = (builder: object) => builder as Knex.QueryBuilder;

function builderFor(trial: Trial, knex: Knex) {
  const builder = Item.query(knex);
  filledFor(asKnex(builder), trial, knex);
  return builder;
}

async function open(shop: Shop): Promise<TrialRunner> {
  const knex = connectKnex(shop);
  const setup = setupOf(shop);
  if (setup) await knex.raw(setup);
  return {
    async run(trial, query, check) {
      const { action, plan, later, withSchema } = trial;
      const transaction = await knex.transaction();
      try {
        let builder = builderFor(writtenFor(trial, query), transaction);
        if (query) whereSearch(builder, query);
        else if (plan.arms.length > 0) builder.onBuildKnex(bindInOrder);
        for (const test of later) addTest(asKnex(builder), test, knex);
        if (withSchema === 'after') builder = builder.clone().withSchema(shop.away);
        if (action === 'select' || action === 'page') return (await builder) as unknown as Row[];
        const main = shop.dialect === 'mysql' ? `${plan.source.alias ?? (plan.source as Table).name}.` : '';
        await (action === 'update' ? builder.patch({ [`${main}mark`]: 1 }) : builder.delete());
        return await transaction.select('*').fromRaw(`(${check}) as checked`);
      } finally {
        await transaction.rollback();
      }
    },
    page: (trial, query) => paginate(builderFor(trial, knex), query, { count: true }),
    close: () => knex.destroy(),
  };
}

export const trials: Trials = { open, can: onKnex.can };
