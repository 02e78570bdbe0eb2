import { applySearch, paginate, searchPlugin } from '@wherekit/kysely';
import {
  type Expression,
  type ExpressionBuilder,
  expressionBuilder,
  type Kysely,
  type SelectQueryBuilder,
  type SqlBool,
  sql,
} from 'kysely';
import {
  aliasedPathOf,
  type Condition,
  type Join,
  type Plan,
  type Table,
  type Test,
  type Trial,
} from '../../testkit/src/shapes/plan.ts';
import { setupOf, type TrialRunner, type Trials } from '../../testkit/src/shapes/runner.ts';
import type { Shop } from '../../testkit/src/shapes/shop.ts';
import type { Row } from '../../testkit/src/sql/server.ts';
import { connectKysely } from './connect.ts';

type Tables = Record<string, Row>;
type Builder = SelectQueryBuilder<Tables, string, Row>;
type Creator = Pick<ExpressionBuilder<Tables, string>, 'selectFrom'>;
type NameOf = (table: Table) => string;

const eb = expressionBuilder<Tables, string>();
const JOINS = { inner: 'innerJoin', left: 'leftJoin', right: 'rightJoin', full: 'fullJoin' } as const;

function expressionOf(test: Test, nameOf: NameOf): Expression<SqlBool> {
  switch (test.kind) {
    case 'compare':
      return eb(test.column, test.operator, test.value);
    case 'link':
      return eb(test.column, '=', eb.ref(test.other));
    case 'present':
      return eb(test.column, 'is not', null);
    case 'raw':
      return sql`${sql.raw(test.before)}${test.value}${sql.raw(test.after)}`;
    case 'brackets':
      return eb.parens(chained(test.conditions, nameOf) ?? sql`1 = 1`);
    case 'exists':
      return eb.exists(selectOf(test.select, eb, nameOf));
    case 'notExists':
      return sql`not exists ${selectOf(test.select, eb, nameOf)}`;
    case 'in':
      return eb(test.column, 'in', selectOf(test.select, eb, nameOf));
  }
}

/** Kysely has no `orWhere`, so an OR outside brackets is raw SQL. */
function chained(conditions: readonly Condition[], nameOf: NameOf): Expression<SqlBool> | undefined {
  let all: Expression<SqlBool> | undefined;
  for (const { isOr, test } of conditions) {
    const next = expressionOf(test, nameOf);
    all = all ? sql`${all} ${sql.raw(isOr ? 'or' : 'and')} ${next}` : next;
  }
  return all;
}

function onOf({ on }: Join): Expression<SqlBool> {
  return sql`${sql.join(
    on.map(([left, right]) => eb(left, '=', eb.ref(right))),
    sql` or `,
  )}`;
}

function fromOf({ source, usesCallbacks }: Plan, creator: Creator, nameOf: NameOf): Builder {
  if (source.kind === 'subquery')
    return creator.selectFrom(selectOf(source.select, eb, nameOf).as(source.alias)) as Builder;
  if (source.kind === 'table') {
    const { alias } = source;
    const isRaw = usesCallbacks && alias !== undefined && nameOf === aliasedPathOf;
    const table = isRaw ? sql.table(nameOf({ ...source, alias: undefined })).as(alias) : nameOf(source);
    return creator.selectFrom(table as string) as Builder;
  }
  const withCommon = (creator as Kysely<Tables>).with(source.alias, () =>
    selectOf(source.select, eb, nameOf),
  );
  return withCommon.selectFrom(source.alias as never) as Builder;
}

function selectOf(plan: Plan, creator: Creator, nameOf: NameOf): Builder {
  let builder = fromOf(plan, creator, nameOf);
  for (const join of plan.joins)
    builder = (builder[JOINS[join.kind]] as Builder['innerJoin'])(nameOf(join.table), (clause) =>
      clause.on(onOf(join)),
    ) as Builder;
  const where = chained(plan.conditions, nameOf);
  if (where) builder = builder.where(where);
  for (const { alias, value } of plan.outputs) {
    if (typeof value === 'string') builder = builder.select(eb.ref(value).as(alias));
    else
      builder = builder.select(
        (value.kind === 'count' ? eb.fn.countAll() : selectOf(value.select, eb, nameOf)).as(alias),
      );
  }
  if (plan.isDistinct) builder = builder.distinct();
  for (const column of plan.groupBy) builder = builder.groupBy(column);
  for (const { operator, select } of plan.arms) builder = builder[operator](selectOf(select, eb, nameOf));
  return plan.isLocked ? builder.forUpdate() : builder;
}

/** What the three kinds of builder share. */
type Statement = Pick<Builder, 'execute'> & {
  where(condition: Expression<SqlBool>): Statement;
  withPlugin(plugin: Parameters<Builder['withPlugin']>[0]): Statement;
};

function writeOf({ action, plan }: Trial, db: Kysely<Tables>, nameOf: NameOf, isMysql: boolean): Statement {
  const source = plan.source as Table;
  const [table, others] = [nameOf(source), plan.joins.map((join) => nameOf(join.table))];
  let builder: unknown;
  if (action === 'delete')
    builder = others.length > 0 ? db.deleteFrom(table).using(others) : db.deleteFrom(table);
  else if (isMysql)
    builder = db.updateTable([table, ...others]).set(`${source.alias ?? source.name}.mark`, 1);
  else
    builder = (others.length > 0 ? db.updateTable(table).from(others) : db.updateTable(table)).set('mark', 1);
  const where = chained(plan.conditions, nameOf);
  const all = [...plan.joins.map(onOf), ...(where ? [plan.joins.length > 0 ? eb.parens(where) : where] : [])];
  return all.reduce((statement, condition) => statement.where(condition), builder as Statement);
}

async function open(shop: Shop): Promise<TrialRunner> {
  const db = connectKysely<Tables>(shop);
  const setup = setupOf(shop);
  if (setup) await sql.raw(setup).execute(db);
  const within = ({ withSchema }: Trial, creator: Kysely<Tables>): [Kysely<Tables>, NameOf] =>
    withSchema
      ? [creator.withSchema(shop.away), (table) => aliasedPathOf({ ...table, databaseSchema: undefined })]
      : [creator, aliasedPathOf];
  return {
    async run(trial, query, check) {
      const { action, later, usesPlugin } = trial;
      const transaction = await db.startTransaction().execute();
      try {
        const [creator, nameOf] = within(trial, transaction);
        // The plugin sees the statement only when it is whole, so it cannot bracket what came before a later condition.
        const isBracketed = !query || (usesPlugin && later.length > 0);
        const bracketed: Condition = {
          isOr: false,
          test: { kind: 'brackets', conditions: trial.plan.conditions },
        };
        const plan = isBracketed ? { ...trial.plan, conditions: [bracketed] } : trial.plan;
        const isRead = action === 'select' || action === 'page';
        let builder = isRead
          ? (selectOf(plan, creator as Creator, nameOf) as Statement)
          : writeOf({ ...trial, plan }, creator, nameOf, shop.dialect === 'mysql');
        if (query && usesPlugin) builder = builder.withPlugin(searchPlugin(query, { required: true }));
        else if (query) builder = applySearch(builder as Builder, query) as Statement;
        for (const test of later) builder = builder.where(expressionOf(test, nameOf));
        const rows = await builder.execute();
        return isRead ? rows : (await sql.raw<Row>(check).execute(transaction)).rows;
      } finally {
        await transaction.rollback().execute();
      }
    },
    page(trial, query) {
      const [creator, nameOf] = within(trial, db);
      return paginate(selectOf(trial.plan, creator as Creator, nameOf), query, { count: true });
    },
    close: () => db.destroy(),
  };
}

export const trials: Trials = {
  open,
  can: {
    usePlugin: true,
    joinRightAndFull: true,
    joinRaw: false,
    unite: true,
    selectWithoutAlias: true,
    writeWithAliasAndJoin: true,
    setSchema: 'first',
    readAttached: true,
  },
};
