import type { Query } from '@wherekit/core';
import { applySearch, paginate } from '@wherekit/drizzle';
import {
  and,
  count,
  eq,
  exists,
  gt,
  inArray,
  isNotNull,
  lt,
  notExists,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import type { PgColumn, PgSelect } from 'drizzle-orm/pg-core';
import { npmVersion } from 'drizzle-orm/version';
import type { Condition, Output, Plan, Table, Test, Trial } from '../../testkit/src/shapes/plan.ts';
import { setupOf, type TrialRunner, type Trials } from '../../testkit/src/shapes/runner.ts';
import type { Shop } from '../../testkit/src/shapes/shop.ts';
import { type AnyTable, type Connection, columnOf, connectDrizzle, coreOf, tableOf } from './connect.ts';

/** The tables that a condition can see, by their aliases. */
type Scope = Readonly<Record<string, AnyTable>>;

// Drizzle takes a subquery as a selected field from 0.45.
const SELECTS_SUBQUERIES = !npmVersion.startsWith('0.44.');

const COMPARISONS = { '=': eq, '<': lt, '>': gt };
const COLUMNS = ['id', 'tenant_id', 'category', 'price', 'maker_id', 'parent_id', 'mark', 'name'];

function columnAt(path: string, scope: Scope): PgColumn {
  const [table = '', column = ''] = path.split('.');
  return scope[table]?.[column] as PgColumn;
}

class Builders {
  private readonly db: Connection['db'];
  private readonly shop: Shop;
  private isUnited = false;

  constructor(db: Connection['db'], shop: Shop) {
    this.db = db;
    this.shop = shop;
  }

  private table({ name, databaseSchema, alias }: Table): AnyTable {
    const { dialect } = this.shop;
    const names = COLUMNS.filter((each) => each === 'id' || (each === 'name') === (name === 'makers'));
    const columns = Object.fromEntries(names.map((each) => [each, columnOf(dialect, 'integer')]));
    const table = tableOf(dialect, name, columns, { databaseSchema });
    return alias === undefined ? table : (coreOf(dialect).alias(table, alias) as unknown as AnyTable);
  }

  test(test: Test, scope: Scope): SQL {
    switch (test.kind) {
      case 'compare':
        return COMPARISONS[test.operator](columnAt(test.column, scope), test.value);
      case 'link':
        return eq(columnAt(test.column, scope), columnAt(test.other, scope));
      case 'present':
        return isNotNull(columnAt(test.column, scope));
      case 'raw':
        return sql`${sql.raw(test.before)}${test.value}${sql.raw(test.after)}`;
      case 'brackets':
        return sql`(${this.chained(test.conditions, scope) ?? sql`1 = 1`})`;
      case 'exists':
        return exists(this.select(test.select, scope));
      case 'notExists':
        return notExists(this.select(test.select, scope));
      case 'in':
        return inArray(columnAt(test.column, scope), this.select(test.select, scope));
    }
  }

  /** Drizzle has no `orWhere`, so an OR outside brackets is raw SQL. */
  private chained(conditions: readonly Condition[], scope: Scope): SQL | undefined {
    let all: SQL | undefined;
    for (const { isOr, test } of conditions) {
      const next = this.test(test, scope);
      all = all ? sql`${all} ${sql.raw(isOr ? 'or' : 'and')} ${next}` : next;
    }
    return all;
  }

  private output({ alias, value }: Output, scope: Scope, { usesCallbacks }: Plan): unknown {
    // Drizzle gives a column no alias, and MySQL refuses a union in which two have the same name.
    const needsAlias = this.isUnited && alias.startsWith('joined');
    if (typeof value === 'string')
      return needsAlias ? sql`${columnAt(value, scope)}`.as(alias) : columnAt(value, scope);
    if (value.kind === 'count') return count().as(alias);
    const select = this.select(value.select, scope);
    return usesCallbacks && SELECTS_SUBQUERIES ? select.as(alias) : sql`${select}`.as(alias);
  }

  /** Adds the plan's own tables to `scope`. */
  select(plan: Plan, outer: Scope, scope: Record<string, AnyTable> = {}): PgSelect {
    const { source, joins } = plan;
    let creator: Pick<Connection['db'], 'select' | 'selectDistinct'> = this.db;
    let from: unknown;
    if (source.kind === 'table') from = this.table(source);
    // Drizzle puts the first arm's WITH inside brackets, which MariaDB does not take.
    else if (source.kind === 'subquery' || (this.shop.dialect === 'mysql' && plan.arms.length > 0))
      from = this.select(source.select, outer).as(source.alias);
    else {
      from = this.db.$with(source.alias).as(this.select(source.select, outer));
      creator = this.db.with(from as never);
    }
    Object.assign(scope, outer, { [source.alias ?? (source as Table).name]: from });
    for (const { table } of joins) scope[table.alias as string] = this.table(table);

    const fields = Object.fromEntries(
      plan.outputs.map((each) => [each.alias, this.output(each, scope, plan)]),
    );
    const selecting = plan.isDistinct
      ? creator.selectDistinct(fields as never)
      : creator.select(fields as never);
    const builder = selecting.from(from as never) as unknown as PgSelect;
    for (const { kind, table, on } of joins) {
      const pairs = on.map(([left, right]) => eq(columnAt(left, scope), columnAt(right, scope)));
      const condition = plan.usesCallbacks ? or(...pairs) : sql.join(pairs, sql` or `);
      (builder[`${kind}Join`] as PgSelect['innerJoin'])(scope[table.alias as string] as never, condition);
    }
    builder.where(this.chained(plan.conditions, scope));
    if (plan.groupBy.length > 0) builder.groupBy(...plan.groupBy.map((path) => columnAt(path, scope)));
    for (const { operator, select } of plan.arms) builder[operator](this.select(select, outer) as never);
    return plan.isLocked ? builder.for('update') : builder;
  }

  write({ action, plan }: Trial, scope: Record<string, AnyTable>) {
    const source = plan.source as Table;
    const table = this.table(source);
    scope[source.name] = table;
    const builder = action === 'delete' ? this.db.delete(table) : this.db.update(table).set({ mark: 1 });
    return builder.where(this.chained(plan.conditions, scope));
  }

  /** With no search, a later condition is ANDed on by hand, as Drizzle's `where` would replace the first. */
  whole(trial: Trial, query: Query | undefined): PromiseLike<unknown> {
    const scope = {};
    this.isUnited = trial.plan.arms.length > 0;
    const isRead = trial.action === 'select' || trial.action === 'page';
    const first: Test = { kind: 'brackets', conditions: trial.plan.conditions };
    const conditions = [first, ...trial.later].map((test) => ({ isOr: false, test }));
    const plan = query ? trial.plan : { ...trial.plan, conditions };
    const builder = isRead ? this.select(plan, {}, scope) : this.write({ ...trial, plan }, scope);
    if (!query) return builder;
    const searched = applySearch(builder, query) as PgSelect;
    if (trial.later.length > 0) searched.where(and(...trial.later.map((test) => this.test(test, scope))));
    return searched;
  }
}

async function open(shop: Shop): Promise<TrialRunner> {
  const { db, run, rows, close } = connectDrizzle(shop);
  const builders = new Builders(db, shop);
  const setup = setupOf(shop);
  if (setup) await run(sql.raw(setup));
  return {
    async run(trial, query, check) {
      await run(sql`begin`);
      try {
        const result = await builders.whole(trial, query);
        return trial.action === 'select' || trial.action === 'page'
          ? (result as never)
          : await rows(sql.raw(check));
      } finally {
        await run(sql`rollback`);
      }
    },
    page: (trial, query) => paginate(builders.select(trial.plan, {}), query, { count: true }),
    close,
  };
}

export const trials: Trials = {
  open,
  can: {
    usePlugin: false,
    joinRightAndFull: true,
    joinRaw: false,
    unite: true,
    selectWithoutAlias: true,
    writeWithAliasAndJoin: false,
    setSchema: 'never',
    readAttached: false,
  },
};
