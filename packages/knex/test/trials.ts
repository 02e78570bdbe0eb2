import type { Query } from '@wherekit/core';
import { paginate, whereSearch } from '@wherekit/knex';
import type { Knex } from 'knex';
import {
  aliasedPathOf,
  type Condition,
  type Join,
  onText,
  type Plan,
  type Table,
  type Test,
  type Trial,
} from '../../testkit/src/shapes/plan.ts';
import { setupOf, type TrialRunner, type Trials } from '../../testkit/src/shapes/runner.ts';
import type { Shop } from '../../testkit/src/shapes/shop.ts';
import { connectKnex } from './connect.ts';

type Builder = Knex.QueryBuilder;

const JOINS = { inner: 'innerJoin', left: 'leftJoin', right: 'rightJoin', full: 'fullOuterJoin' } as const;

function subquery(plan: Plan, knex: Knex, alias?: string): Builder {
  const build = (into: Builder): Builder =>
    alias ? filled(into, plan, knex).as(alias) : filled(into, plan, knex);
  return (plan.usesCallbacks ? (into: Builder) => void build(into) : build(knex.queryBuilder())) as Builder;
}

export function addTest(builder: Builder, test: Test, knex: Knex, isOr = false): Builder {
  switch (test.kind) {
    case 'compare':
      return builder[isOr ? 'orWhere' : 'where'](test.column, test.operator, test.value);
    case 'link':
      return builder[isOr ? 'orWhere' : 'where'](test.column, knex.ref(test.other));
    case 'present':
      return builder[isOr ? 'orWhereNotNull' : 'whereNotNull'](test.column);
    case 'raw':
      return builder[isOr ? 'orWhereRaw' : 'whereRaw'](`${test.before}?${test.after}`, [test.value]);
    case 'brackets':
      return builder[isOr ? 'orWhere' : 'where']((inner) => addConditions(inner, test.conditions, knex));
    case 'exists':
      return builder[isOr ? 'orWhereExists' : 'whereExists'](subquery(test.select, knex));
    case 'notExists':
      return builder[isOr ? 'orWhereNotExists' : 'whereNotExists'](subquery(test.select, knex));
    case 'in':
      return builder[isOr ? 'orWhereIn' : 'whereIn'](test.column, subquery(test.select, knex));
  }
}

function addConditions(builder: Builder, conditions: readonly Condition[], knex: Knex): void {
  for (const { isOr, test } of conditions) addTest(builder, test, knex, isOr);
}

function addJoin(builder: Builder, join: Join, name: string): void {
  if (join.isRaw) builder.joinRaw(`${join.kind} join ${aliasedPathOf(join.table)} on ${onText(join)}`);
  else {
    builder[JOINS[join.kind]](name, (clause) => {
      for (const [left, right] of join.on) clause.orOn(left, right);
    });
  }
}

function filled(builder: Builder, plan: Plan, knex: Knex, nameOf = aliasedPathOf): Builder {
  const { source } = plan;
  if (source.kind === 'table') builder.from(nameOf(source));
  else if (source.kind === 'subquery') builder.from(subquery(source.select, knex, source.alias));
  else builder.with(source.alias, subquery(source.select, knex)).from(source.alias);
  for (const join of plan.joins) addJoin(builder, join, nameOf(join.table));
  addConditions(builder, plan.conditions, knex);
  for (const { alias, value } of plan.outputs) {
    if (typeof value === 'string') builder.select(`${value} as ${alias}`);
    else if (value.kind === 'count') builder.count({ [alias]: '*' });
    else builder.select(subquery(value.select, knex, alias));
  }
  if (plan.isDistinct) builder.distinct();
  for (const column of plan.groupBy) builder.groupBy(column);
  for (const { operator, select } of plan.arms) builder[operator](subquery(select, knex));
  return plan.isLocked ? builder.forUpdate() : builder;
}

export function filledFor(builder: Builder, { plan, action, withSchema }: Trial, knex: Knex): Builder {
  if (withSchema === 'before') builder.withSchema((plan.source as Table).databaseSchema as string);
  const nameOf = (table: Table): string =>
    aliasedPathOf(withSchema ? { ...table, databaseSchema: undefined } : table);
  const [join] = plan.joins;
  if (action !== 'update' || !join || knex.client.dialect !== 'postgresql')
    return filled(builder, plan, knex, nameOf);
  const on = join.on.map(
    ([column, other]): Condition => ({ isOr: false, test: { kind: 'link', column, other } }),
  );
  const updating = { ...plan, joins: [], conditions: [...on, ...plan.conditions] };
  return filled(builder, updating, knex, nameOf).updateFrom(aliasedPathOf(join.table));
}

/** In a union, Knex binds the values of FROM before those of the selection, unless the first selection is empty. */
export function bindInOrder(builder: Builder): void {
  (builder as unknown as { _statements: object[] })._statements.unshift({ grouping: 'columns' });
}

/** Where no search brackets the conditions, the application does. */
export function writtenFor(trial: Trial, query: Query | undefined): Trial {
  const { plan, action } = trial;
  const hasOn = plan.joins.length > 0 && action === 'update';
  if (query && !hasOn) return trial;
  const test: Test = { kind: 'brackets', conditions: plan.conditions };
  return { ...trial, plan: { ...plan, conditions: [{ isOr: false, test }] } };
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
        let builder = filledFor(transaction.queryBuilder(), writtenFor(trial, query), transaction);
        if (query) whereSearch(builder, query);
        else if (plan.arms.length > 0) bindInOrder(builder);
        for (const test of later) addTest(builder, test, knex);
        if (withSchema === 'after') builder = builder.clone().withSchema(shop.away);
        if (action === 'select' || action === 'page') return await builder;
        const main = shop.dialect === 'mysql' ? `${plan.source.alias ?? (plan.source as Table).name}.` : '';
        await (action === 'update' ? builder.update({ [`${main}mark`]: 1 }) : builder.delete());
        return await transaction.select('*').fromRaw(`(${check}) as checked`);
      } finally {
        await transaction.rollback();
      }
    },
    page: (trial, query) => paginate(filledFor(knex.queryBuilder(), trial, knex), query, { count: true }),
    close: () => knex.destroy(),
  };
}

export const trials: Trials = {
  open,
  can: {
    usePlugin: false,
    joinRightAndFull: true,
    joinRaw: true,
    unite: true,
    selectWithoutAlias: true,
    writeWithAliasAndJoin: true,
    setSchema: 'anytime',
    readAttached: true,
  },
};
