import { paginate, whereSearch } from '@wherekit/typeorm';
import {
  Brackets,
  type DataSource,
  EntitySchema,
  type ObjectLiteral,
  type QueryRunner,
  type SelectQueryBuilder,
  type WhereExpressionBuilder,
} from 'typeorm';
import {
  type Condition,
  onText,
  type Plan,
  type Table,
  type Test,
  type Trial,
} from '../../testkit/src/shapes/plan.ts';
import { setupOf, type TrialRunner, type Trials } from '../../testkit/src/shapes/runner.ts';
import type { Shop } from '../../testkit/src/shapes/shop.ts';
import { connectTypeorm } from './connect.ts';

type Select = SelectQueryBuilder<ObjectLiteral>;

function entityName({ name, databaseSchema }: Omit<Table, 'alias'>): string {
  return `${databaseSchema ? 'Away' : 'Home'}_${name}`;
}

function entityOf(name: string, databaseSchema: string | undefined, { dialect }: Shop): EntitySchema {
  const numbers = name === 'makers' ? [] : ['tenant_id', 'price', 'maker_id', 'parent_id', 'mark'];
  return new EntitySchema<ObjectLiteral>({
    name: entityName({ name, databaseSchema }),
    tableName: name,
    ...(databaseSchema && { [dialect === 'mysql' ? 'database' : 'schema']: databaseSchema }),
    columns: {
      id: { type: Number, primary: true },
      [name === 'makers' ? 'name' : 'category']: { type: String },
      ...Object.fromEntries(numbers.map((column) => [column, { type: Number, nullable: true }])),
    },
  });
}

/** Builds one statement. TypeORM holds subqueries as text, and their values by name. */
class Writer {
  readonly parameters: ObjectLiteral = {};
  private readonly source: DataSource;

  constructor(source: DataSource) {
    this.source = source;
  }

  private bound(value: number): string {
    const name = `value${Object.keys(this.parameters).length}`;
    this.parameters[name] = value;
    return `:${name}`;
  }

  private text(plan: Plan): string {
    const arms = plan.arms.map(({ select }) => this.text(select));
    return [this.select(plan).getQuery(), ...arms].join(' UNION ');
  }

  clause(test: Test): string | Brackets {
    switch (test.kind) {
      case 'compare':
        return `${test.column} ${test.operator} ${this.bound(test.value)}`;
      case 'link':
        return `${test.column} = ${test.other}`;
      case 'present':
        return `${test.column} IS NOT NULL`;
      case 'raw':
        return test.before + this.bound(test.value) + test.after;
      case 'brackets':
        return new Brackets((inner) => this.addConditions(inner, test.conditions));
      case 'exists':
        return `EXISTS (${this.text(test.select)})`;
      case 'notExists':
        return `NOT EXISTS (${this.text(test.select)})`;
      case 'in':
        return `${test.column} IN (${this.text(test.select)})`;
    }
  }

  addConditions(builder: WhereExpressionBuilder, conditions: readonly Condition[]): void {
    for (const { isOr, test } of conditions)
      builder[isOr ? 'orWhere' : 'andWhere'](this.clause(test) as string);
  }

  select(plan: Plan, runner?: QueryRunner): Select {
    const { source } = plan;
    const builder = this.source.createQueryBuilder(runner);
    if (source.kind === 'table') builder.from(entityName(source), source.alias as string);
    else if (source.kind === 'subquery') builder.from(`(${this.text(source.select)})`, source.alias);
    else
      builder
        .addCommonTableExpression(this.text(source.select), source.alias)
        .from(source.alias, source.alias);
    for (const join of plan.joins)
      builder[join.kind === 'left' ? 'leftJoin' : 'innerJoin'](
        entityName(join.table),
        join.table.alias as string,
        onText(join),
      );
    this.addConditions(builder, plan.conditions);
    for (const { alias, value } of plan.outputs) {
      if (typeof value === 'string') builder.addSelect(value, alias);
      else builder.addSelect(value.kind === 'count' ? 'COUNT(*)' : `(${this.text(value.select)})`, alias);
    }
    for (const column of plan.groupBy) builder.addGroupBy(column);
    return plan.isLocked ? builder.setLock('pessimistic_write') : builder.distinct(plan.isDistinct);
  }
}

async function open(shop: Shop, tables: readonly string[]): Promise<TrialRunner> {
  // On SQLite, TypeORM attaches other databases in its own way.
  const schemas = shop.attach ? [undefined] : [undefined, shop.away];
  const entities = schemas.flatMap((schema) =>
    [...tables, 'makers'].map((name) => entityOf(name, schema, shop)),
  );
  const setup = shop.attach ? undefined : setupOf(shop);
  const source = await connectTypeorm(shop, entities);

  async function undone<Result>(work: (runner: QueryRunner) => Promise<Result>): Promise<Result> {
    const runner = source.createQueryRunner();
    if (setup) await runner.query(setup);
    await runner.startTransaction();
    try {
      return await work(runner);
    } finally {
      await runner.rollbackTransaction();
      await runner.release();
    }
  }

  function writeOf({ action, plan }: Trial, writer: Writer, runner: QueryRunner): Select {
    const name = entityName(plan.source as Table);
    const start = source.createQueryBuilder(runner);
    const builder = action === 'update' ? start.update(name).set({ mark: 1 }) : start.delete().from(name);
    writer.addConditions(builder, plan.conditions);
    return builder as unknown as Select;
  }

  return {
    run: (trial, query, check) =>
      undone(async (runner) => {
        const { action, later } = trial;
        const { conditions } = trial.plan;
        const bracketed: Condition = { isOr: false, test: { kind: 'brackets', conditions } };
        const plan =
          query || conditions.length === 0 ? trial.plan : { ...trial.plan, conditions: [bracketed] };
        const writer = new Writer(source);
        const isRead = action === 'select' || action === 'page';
        const builder = isRead ? writer.select(plan, runner) : writeOf({ ...trial, plan }, writer, runner);
        if (query) whereSearch(builder.setParameters(writer.parameters), query);
        for (const test of later) builder.andWhere(writer.clause(test) as string);
        builder.setParameters(writer.parameters);
        if (isRead) return builder.getRawMany();
        await builder.execute();
        return runner.query(check);
      }),
    page: ({ plan }, query) =>
      undone((runner) => {
        const writer = new Writer(source);
        return paginate(writer.select(plan, runner).setParameters(writer.parameters), query, { count: true });
      }),
    close: () => source.destroy(),
  };
}

export const trials: Trials = {
  open,
  can: {
    usePlugin: false,
    joinRightAndFull: false,
    joinRaw: false,
    unite: false,
    selectWithoutAlias: false,
    writeWithAliasAndJoin: false,
    setSchema: 'never',
    readAttached: false,
  },
};
