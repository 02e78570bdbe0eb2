import type { Dialect } from '@wherekit/core';
import type { SeededRandom } from '../random/seeded-random.ts';
import {
  type Condition,
  type Join,
  type Output,
  type Plan,
  pathOf,
  type Source,
  type Table,
  type Test,
  type Trial,
} from './plan.ts';
import type { BuilderAbilities } from './runner.ts';

/** The tables that stand for `items`. The same seed gives the same statement, whatever they are called. */
export interface Tables {
  /** Where the filter and the scope belong. */
  readonly first: string;
  /** Where only the scope belongs. */
  readonly other: string;
  readonly databaseSchema: string | undefined;
}

const BARE = { joins: [], conditions: [], isDistinct: false, groupBy: [], arms: [], isLocked: false };
const COLUMNS = ['id', 'tenant_id', 'category', 'price', 'maker_id', 'parent_id'];

/** Makes statements that the ORM can say and that the database takes. */
export class TrialGenerator {
  private readonly random: SeededRandom;
  private readonly tables: Tables;
  private readonly can: BuilderAbilities;
  private readonly dialect: Dialect;
  private aliases = 0;
  /** MySQL refuses a write that reads its own table in a subquery. */
  private mayReadItems = true;

  constructor(random: SeededRandom, tables: Tables, can: BuilderAbilities, dialect: Dialect) {
    this.random = random;
    this.tables = tables;
    this.can = can;
    this.dialect = dialect;
  }

  trial(): Trial {
    const { random, can } = this;
    const action = random.pick(['select', 'select', 'select', 'page', 'page', 'update', 'delete'] as const);
    const isWrite = action === 'update' || action === 'delete';
    const usesPlugin = can.usePlugin && action !== 'page' && (isWrite || random.oneIn(2));
    this.mayReadItems = !isWrite || this.dialect !== 'mysql';
    const { plan, main } = isWrite ? this.write(action) : this.read(action === 'page', usesPlugin);
    // A later `withSchema` does not reach the joins before it.
    const { source, joins } = plan;
    const mayComeLater = joins.length === 0 && action === 'select' && can.setSchema === 'anytime';
    const withSchema = random.pick([undefined, 'before', mayComeLater ? 'after' : 'before'] as const);
    const takesSchema =
      this.tables.databaseSchema !== undefined && source.kind === 'table' && can.setSchema !== 'never';
    return {
      action,
      plan,
      later: main !== undefined && action !== 'page' && random.oneIn(3) ? [this.compare(main)] : [],
      withSchema: takesSchema ? withSchema : undefined,
      usesPlugin,
    };
  }

  private table(name: string, alias: string | undefined): Table {
    return { name, alias, databaseSchema: this.tables.databaseSchema };
  }

  private newAlias(): string {
    return `t${this.aliases++}`;
  }

  private select(table: Table, outputs: readonly Output[], rest: Partial<Plan> = {}): Plan {
    return {
      ...BARE,
      source: { kind: 'table', ...table },
      outputs,
      usesCallbacks: this.random.oneIn(2),
      ...rest,
    };
  }

  private compare(of: string): Test {
    const { random } = this;
    return random.oneIn(2)
      ? {
          kind: 'compare',
          column: `${of}.price`,
          operator: random.pick(['=', '<', '>']),
          value: 10 * (1 + random.below(5)),
        }
      : {
          kind: 'compare',
          column: `${of}.id`,
          operator: random.pick(['<', '>']),
          value: 1 + random.below(7),
        };
  }

  /** The other rows of the same category, or the children, of the row called `of`. */
  private related(of: string, value: (alias: string) => Output['value'], depth: number): Plan {
    const alias = this.newAlias();
    const [column, other] = this.random.pick([
      ['category', 'category'],
      ['parent_id', 'id'],
    ]);
    const link: Test = { kind: 'link', column: `${alias}.${column}`, other: `${of}.${other}` };
    const conditions = [{ isOr: false, test: link }, ...this.conditions(alias, depth + 1)];
    return this.select(this.table(this.tables.other, alias), [{ alias: 'v', value: value(alias) }], {
      conditions,
    });
  }

  private test(of: string, depth: number): Test {
    const { random } = this;
    const kinds = depth < 2 ? 4 + (this.mayReadItems ? 4 : 0) : 3;
    const value = 10 * (1 + random.below(5));
    switch (random.below(kinds)) {
      case 0:
      case 1:
        return this.compare(of);
      case 2:
        return { kind: 'raw', before: `${of}.category = 'tools' or ${of}.price > `, value, after: '' };
      case 3:
        return {
          kind: 'brackets',
          conditions: [{ isOr: false, test: this.test(of, depth + 1) }, ...this.conditions(of, depth + 1)],
        };
      case 4:
      case 5:
        return {
          kind: random.pick(['exists', 'notExists']),
          select: this.related(of, (alias) => `${alias}.id`, depth),
        };
      case 6: {
        const alias = this.newAlias();
        const outputs = [{ alias: 'v', value: `${alias}.parent_id` }];
        const select = this.select(this.table(this.tables.other, alias), outputs, {
          conditions: this.conditions(alias, depth + 1),
        });
        return { kind: 'in', column: `${of}.id`, select };
      }
      default: {
        const alias = this.newAlias();
        const from = `${pathOf(this.table(this.tables.other, alias))}${random.pick([' ', ' as '])}${alias}`;
        const before = `${of}.id in (select ${alias}.parent_id from ${from} where ${alias}.id = 6 or ${alias}.price < `;
        return { kind: 'raw', before, value, after: ')' };
      }
    }
  }

  private conditions(of: string, depth = 0): Condition[] {
    return Array.from({ length: this.random.below(depth === 0 ? 3 : 2) }, (_, index) => ({
      isOr: (index > 0 || depth > 0) && this.random.oneIn(2),
      test: this.test(of, depth),
    }));
  }

  private join(of: string, kinds: readonly Join['kind'][], isSelf: boolean): Join {
    const { random } = this;
    const alias = this.newAlias();
    const kind = random.pick(kinds);
    const links = isSelf
      ? ([
          [`${alias}.id`, `${of}.parent_id`],
          [`${alias}.parent_id`, `${of}.id`],
          [`${alias}.category`, `${of}.category`],
        ] as const)
      : ([[`${alias}.id`, `${of}.maker_id`]] as const);
    // PostgreSQL takes no OR in a full join.
    const on = [
      random.pick<readonly [string, string]>(links),
      ...(isSelf && kind !== 'full' && random.oneIn(4) ? [links[0]] : []),
    ];
    const table = this.table(isSelf ? this.tables.other : 'makers', alias);
    return { kind, table, on, isRaw: this.can.joinRaw && random.oneIn(5) };
  }

  private joinKinds(): Join['kind'][] {
    const outer: Join['kind'][] = this.dialect === 'mysql' ? ['right'] : ['right', 'full'];
    return ['inner', 'inner', 'left', 'left', ...(this.can.joinRightAndFull ? outer : [])];
  }

  private write(action: 'update' | 'delete'): { plan: Plan; main: string } {
    const { random, dialect, can } = this;
    // MariaDB's delete takes no alias.
    const mayHaveAlias = can.writeWithAliasAndJoin && !(dialect === 'mysql' && action === 'delete');
    const alias = mayHaveAlias && random.oneIn(2) ? this.newAlias() : undefined;
    const main = alias ?? this.tables.first;
    const mayJoin =
      can.writeWithAliasAndJoin && (dialect === 'postgres' || (dialect === 'mysql' && action === 'update'));
    const joins = mayJoin && random.oneIn(3) ? [this.join(main, ['inner'], !random.oneIn(3))] : [];
    const rest = {
      joins: joins.map((join) => ({ ...join, on: join.on.slice(0, 1), isRaw: false })),
      conditions: this.conditions(main),
    };
    return { plan: this.select(this.table(this.tables.first, alias), [], rest), main };
  }

  private rowsOfItems(columns: readonly string[]): Plan {
    const alias = this.newAlias();
    const outputs = columns.map((column) => ({ alias: column, value: `${alias}.${column}` }));
    const joins = this.random.oneIn(4) ? [this.join(alias, ['left'], true)] : [];
    // A join to the parent repeats no row.
    const toParent = joins.map(
      (join): Join => ({
        ...join,
        kind: this.random.pick(['inner', 'left']),
        on: [[`${join.table.alias}.id`, `${alias}.parent_id`]],
      }),
    );
    return this.select(this.table(this.tables.first, alias), outputs, {
      conditions: this.conditions(alias),
      joins: toParent,
    });
  }

  private source(isPaged: boolean): Source {
    const { random } = this;
    if (!random.oneIn(4)) {
      const alias = !this.can.selectWithoutAlias || !random.oneIn(3) ? this.newAlias() : undefined;
      return { kind: 'table', ...this.table(this.tables.first, alias) };
    }
    const columns = !isPaged && random.oneIn(2) ? COLUMNS.filter((name) => name !== 'tenant_id') : COLUMNS;
    const select = this.rowsOfItems(columns);
    const arms = random.oneIn(3) ? [{ operator: 'union', select: this.rowsOfItems(columns) } as const] : [];
    return {
      kind: random.pick(['subquery', 'commonTable']),
      alias: this.newAlias(),
      select: { ...select, arms },
    };
  }

  private read(isPaged: boolean, usesPlugin: boolean): { plan: Plan; main: string | undefined } {
    const { random } = this;
    if (!isPaged && random.oneIn(12)) return { plan: this.makersWithItems(), main: undefined };
    const plan = this.arm(this.source(isPaged), usesPlugin);
    const { source, outputs } = plan;
    const main = source.alias ?? this.tables.first;
    const isPlain = !plan.isDistinct && plan.groupBy.length === 0;
    if (this.can.unite && isPlain && random.oneIn(isPaged ? 20 : 3)) {
      const arms = Array.from({ length: 1 + random.below(2) }, () => {
        const alias = this.newAlias();
        const same = outputs.map((output) => ({
          ...output,
          value: `${alias}.${output.alias === 'category' ? 'category' : 'id'}`,
        }));
        const select = this.select(this.table(this.tables.first, alias), same, {
          conditions: this.conditions(alias),
        });
        return { operator: random.pick(['union', 'unionAll'] as const), select };
      });
      return { plan: { ...plan, arms }, main };
    }
    const mayLock =
      this.dialect !== 'sqlite' &&
      isPlain &&
      source.kind === 'table' &&
      plan.joins.every(({ kind }) => kind === 'inner');
    return { plan: { ...plan, isLocked: mayLock && random.oneIn(3) }, main };
  }

  private arm(source: Source, usesPlugin: boolean): Plan {
    const { random } = this;
    const main = source.alias ?? this.tables.first;
    // The table itself would come before a subquery on it as the first use.
    const mayJoinItems = source.kind === 'table';
    const joins = Array.from({ length: random.pick([0, 0, 1, 1, 2]) }, () =>
      this.join(main, this.joinKinds(), mayJoinItems && !random.oneIn(3)),
    );
    const given = this.conditions(main);
    // A search is about the main rows, so it drops a row that an outer join makes without one. The plugin does not.
    const isOptional = !usesPlugin && joins.some(({ kind }) => kind === 'right' || kind === 'full');
    const present: Test = { kind: 'present', column: `${main}.id` };
    const tests: Test[] = given.length > 0 ? [{ kind: 'brackets', conditions: given }, present] : [present];
    const conditions = isOptional ? tests.map((test) => ({ isOr: false, test })) : given;
    const rest = { ...BARE, source, joins, conditions, usesCallbacks: random.oneIn(2) };

    const id = { alias: 'id', value: `${main}.id` };
    const category = { alias: 'category', value: `${main}.category` };
    const joined = joins.map(({ table }, index) => ({ alias: `joined${index}`, value: `${table.alias}.id` }));
    switch (random.below(6)) {
      case 0:
        return {
          ...rest,
          isDistinct: true,
          outputs: random.pick([[category], [id, category], [category, ...joined]]),
        };
      case 1: {
        const keys = random.pick([[category], [category, ...joined], [id]]);
        // Only a real table's key stands for its other columns.
        const outputs = source.kind === 'table' || keys[0] !== id ? keys : [category];
        return {
          ...rest,
          outputs: [...outputs, { alias: 'n', value: { kind: 'count' } }],
          groupBy: outputs.map(({ value }) => value),
        };
      }
      case 2: {
        const select = this.related(main, () => ({ kind: 'count' }), 1);
        return { ...rest, outputs: [id, { alias: 'n', value: { kind: 'subquery', select } }] };
      }
      default:
        return { ...rest, outputs: [id, category, ...joined] };
    }
  }

  /** The table stands only in a subquery. */
  private makersWithItems(): Plan {
    const [maker, item] = [this.newAlias(), this.newAlias()];
    const outputs = [{ alias: 'v', value: `${item}.maker_id` }];
    const select = this.select(this.table(this.tables.first, item), outputs, {
      conditions: this.conditions(item),
    });
    const test: Test = { kind: 'in', column: `${maker}.id`, select };
    return this.select(this.table('makers', maker), [{ alias: 'id', value: `${maker}.id` }], {
      conditions: [{ isOr: false, test }],
    });
  }
}
