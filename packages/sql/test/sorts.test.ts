import {
  type Dialect,
  defineSchemas,
  type Page,
  parseRequest,
  type Query,
  QueryError,
  type Schema,
} from '@wherekit/core';
import { finishPage, planPage } from '@wherekit/core/adapter';
import * as onKnex from '@wherekit/knex';
import * as onKysely from '@wherekit/kysely';
import * as inMemory from '@wherekit/memory';
import * as onTypeorm from '@wherekit/typeorm';
import type { Knex } from 'knex';
import {
  type Kysely,
  type KyselyPlugin,
  OperationNodeTransformer,
  QueryNode,
  type SelectQueryNode,
  sql,
} from 'kysely';
import { type DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connectKnex } from '../../knex/test/connect.ts';
import { connectKysely } from '../../kysely/test/connect.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { connectTypeorm } from '../../typeorm/test/connect.ts';

type Row = Record<string, unknown>;
type Pager = (query: Query) => Promise<Page<Row>>;

const STATES = ['new', 'held', 'payé', "won't", 'done'];
const TEAMS = [
  { id: 1, name: 'red', motto: null, lead_id: 3, gone: null },
  { id: 2, name: 'blue', motto: 'go', lead_id: null, gone: '2026-01-01' },
  { id: 3, name: 'green', motto: 'aim', lead_id: 2, gone: null },
];
const TASKS = Array.from({ length: 14 }, (_, index) => ({
  id: index + 1,
  state: [...STATES, null][(index * 5) % 6] ?? null,
  name: ['b', 'C', 'a', 'B', null, 'A', 'c'][index % 7] ?? null,
  team_id: (index % 3) + 1,
  helper_id: [2, null, 3, 1][index % 4] ?? null,
  // Team 9 does not exist.
  former_id: [9, 1, null, 3, 2][index % 5] ?? null,
}));

function setup(dialect: Dialect): string[] {
  const literal = (value: unknown) =>
    typeof value === 'string' ? `'${value.replace("'", "''")}'` : String(value);
  const tuples = (rows: object[]) => rows.map((row) => `(${Object.values(row).map(literal)})`).join();
  const labels = STATES.map(literal).join();
  const state = { postgres: 'state', mysql: `enum(${labels})`, sqlite: 'text' }[dialect];
  const name = dialect === 'mysql' ? 'varchar(9) COLLATE utf8mb4_bin' : 'varchar(9)';
  const label = dialect === 'mysql' ? 'varchar(9) CHARACTER SET latin1' : 'varchar(9)';
  return [
    ...(dialect === 'postgres' ? [`CREATE TYPE state AS ENUM (${labels})`] : []),
    'CREATE TABLE teams (id integer PRIMARY KEY, name varchar(9) NOT NULL, motto varchar(9), lead_id integer, gone date)',
    `CREATE TABLE tasks (id integer PRIMARY KEY, state ${state}, name ${name}, team_id integer NOT NULL,
      helper_id integer, former_id integer, label ${label}, FOREIGN KEY (team_id) REFERENCES teams (id))`,
    `INSERT INTO teams VALUES ${tuples(TEAMS)}`,
    `INSERT INTO tasks VALUES ${tuples(TASKS.map((task) => ({ ...task, label: task.state })))}`,
  ];
}

const toTeam = (from: string, more: object = {}) =>
  ({ kind: 'one', schema: 'teams', from, to: 'id', ...more }) as const;
const teamOf = (id: number | null): Row | null => {
  const team = TEAMS.find((each) => each.id === id);
  return team ? { ...team, lead: TEAMS.find((each) => each.id === team.lead_id) } : null;
};
const ROWS = TASKS.map((task) => ({
  ...task,
  label: task.state,
  team: teamOf(task.team_id),
  scoped: teamOf(task.team_id),
  helper: teamOf(task.helper_id),
  former: teamOf(task.former_id),
}));

const entities = [
  new EntitySchema<Row>({
    name: 'tasks',
    columns: { id: { type: Number, primary: true }, team_id: { type: Number } },
  }),
  new EntitySchema<Row>({
    name: 'teams',
    columns: { id: { type: Number, primary: true }, name: { type: String } },
  }),
];

const idsOf = ({ items }: Page<Row>) => items.map(({ id }) => Number(id));

describe.each(availableDialects())('on %s', (dialect) => {
  let database: SqlDatabase;
  let knex: Knex;
  let kysely: Kysely<{ tasks: Row }>;
  let typeorm: DataSource;

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    for (const statement of setup(dialect)) await database.query(statement);
    [knex, kysely] = [connectKnex(database), connectKysely(database)];
    typeorm = await connectTypeorm(database, entities);
  }, 60_000);

  afterAll(async () => {
    await Promise.all([knex.destroy(), kysely.destroy(), typeorm.destroy()]);
    await database.close();
  });

  const pagers: Record<string, Pager> = {
    knex: (query) => onKnex.paginate(knex('tasks'), query),
    kysely: (query) => onKysely.paginate(kysely.selectFrom('tasks'), query),
    typeorm: (query) => onTypeorm.paginate(typeorm.createQueryBuilder<Row>('tasks', 't'), query),
  };

  function tasksWith(values = STATES): Schema {
    return defineSchemas({
      tasks: {
        dialect,
        fields: {
          id: 'integer',
          state: { type: 'enum?', values, order: 'values', native: dialect === 'sqlite' ? 'text' : 'enum' },
          label: { type: 'enum?', values, order: 'values', native: 'varchar(9)' },
          name: { type: 'text?', order: 'ignoreCase' },
          team_id: 'integer',
          helper_id: 'integer?',
          former_id: 'integer?',
        },
        relations: {
          team: toTeam('team_id', { enforced: true }),
          scoped: toTeam('team_id', { enforced: true, scope: 'NOT name:red' }),
          helper: toTeam('helper_id', { enforced: true }),
          former: toTeam('former_id'),
        },
      },
      teams: {
        fields: { id: 'integer', name: 'text', motto: 'text?', lead_id: 'integer?' },
        relations: { lead: toTeam('lead_id', { enforced: true }) },
      },
    }).tasks;
  }

  const tasks = tasksWith();
  const request = (input: object, schema = tasks) => parseRequest({ fields: 'id', ...input }, schema);
  const expected = (sort: string, schema = tasks) =>
    idsOf(inMemory.paginate<Row>(ROWS, request({ sort }, schema)));

  /** The rows by cursor. They must be the same on the way back, and by offset. */
  async function walk(pager: Pager, sort: string, schema = tasks): Promise<number[]> {
    const read = (more: object) => pager(request({ sort, limit: 3, ...more }, schema));
    let page = await read({});
    const forwards = idsOf(page);
    while (page.hasNext && forwards.length < 50) {
      const skipped = await read({ offset: forwards.length, count: true });
      page = await read({ cursor: page.nextCursor });
      expect([idsOf(skipped), skipped.total]).toEqual([idsOf(page), TASKS.length]);
      forwards.push(...idsOf(page));
    }
    const backwards = idsOf(page);
    while (page.previousCursor && backwards.length < 50) {
      page = await read({ cursor: page.previousCursor });
      backwards.unshift(...idsOf(page));
    }
    expect(backwards).toEqual(forwards);
    return forwards;
  }

  describe.each(Object.entries(pagers))('through %s', (orm, pager) => {
    test.each(
      ['state', 'label', 'name', 'team.name', 'team.motto', 'helper.name', 'helper.motto'].concat([
        'former.name',
        'scoped.name',
        'team.lead.name',
        'former.lead.motto',
      ]),
    )('%s has the order that it has in memory', async (name) => {
      // The ORMs share the statements, so one of them tries every direction.
      for (const sort of orm === 'knex' ? [name, `-${name},name`, `${name} nulls last`] : [name])
        expect(await walk(pager, sort), sort).toEqual(expected(sort));
    });

    test('stored values that the schema does not list are walked once each', async () => {
      const outdated = tasksWith(['new', 'payé']);
      for (const sort of ['label', '-label'])
        expect(await walk(pager, sort, outdated)).toEqual(expected(sort, outdated));
      // A native enum keeps its own order, in which it has gained values.
      for (const sort of ['state', '-state'])
        expect(await walk(pager, sort, outdated)).toEqual(
          expected(sort, dialect === 'sqlite' ? outdated : tasks),
        );
    });

    test('a forged cursor is a position, or is refused', async () => {
      for (const sort of ['state', '-state', 'label', 'name']) {
        for (const value of ['nothing', "';--", 'ч🙂', '', ['99999'], ['xFF'], ['=a'], ['?']]) {
          const { nextCursor: cursor } = finishPage(planPage(request({ sort, limit: 1 })), {
            rows: [1, 2],
            total: undefined,
            sortValuesOf: () => [value, 1],
            itemsOf: (rows) => rows,
          });
          expect(cursor).toBeDefined();
          const outcome = await pager(request({ sort, cursor })).catch((error: unknown) => error);
          if (!(outcome instanceof QueryError))
            expect(outcome, `${sort} after ${value}`).toHaveProperty('items');
        }
      }
    });
  });

  test.skipIf(dialect === 'sqlite')('values in another order than the native enum win', async () => {
    const overrides = { state: { order: 'values', values: STATES.toReversed() } } as const;
    const reversed = await onKnex.schemaFromTable(knex, 'tasks', { fields: ['id', 'state'], overrides });
    expect(await walk(pagers.knex as Pager, 'state', reversed)).toEqual(expected('state', reversed));
  });

  test.runIf(dialect === 'mysql')('a long latin1 text is sorted by all of it', async () => {
    await knex.raw('CREATE TABLE notes (id integer PRIMARY KEY, body varchar(1000) CHARACTER SET latin1)');
    await knex('notes').insert([...'dbeac'].map((last, id) => ({ id, body: 'é'.repeat(999) + last })));
    const notes = await onKnex.schemaFromTable(knex, 'notes', { fields: ['id', 'body'] });
    const read = (cursor?: string) =>
      onKnex.paginate(knex('notes'), request({ sort: 'body', limit: 3, cursor }, notes));
    const first = await read();
    expect([...idsOf(first), ...idsOf(await read(first.nextCursor))]).toEqual([3, 1, 4, 0, 2]);
  });

  test('merged rows sort by their first value in the list', async () => {
    const { items } = await onKnex.paginate(
      knex('tasks').select('former_id').whereIn('id', [3, 4, 5, 8]).groupBy('former_id'),
      parseRequest('sort=state', tasks),
    );
    expect(items).toEqual([{ former_id: 2 }, { former_id: 3 }, { former_id: null }]);
  });

  describe("a sort's join", () => {
    const query = parseRequest('sort=team.name', tasks);

    test('adds no column, and leaves bare names as they were', async () => {
      const columns = [...Object.keys(TASKS[0] ?? {}), 'label'];
      const pages = [
        await onKnex.paginate(knex('tasks').select('*').whereNotNull('name'), query),
        await onKnex.paginate(knex('tasks').select('tasks.*').whereNotNull('name'), query),
        await onKysely.paginate(kysely.selectFrom('tasks').selectAll().where('id', '>', 0), query),
        await onTypeorm.paginate(typeorm.createQueryBuilder<Row>('tasks', 't').select('*'), query),
      ];
      for (const { items } of pages) expect(Object.keys(items[0] ?? {})).toEqual(columns);
    });

    test('leaves a window function all the rows', async () => {
      const counted = knex('tasks').select('id', knex.raw('count(*) over () as n'));
      const { items } = await onKnex.paginate(counted, parseRequest('sort=former.name', tasks));
      expect(items.map(({ n }: Row) => Number(n))).toEqual(TASKS.map(() => TASKS.length));
    });

    test('loses no row whose related row the ORM hides', async () => {
      const hidden = expected('team.name').toSorted(
        (a, b) => Number(TASKS[b - 1]?.team_id === 2) - Number(TASKS[a - 1]?.team_id === 2),
      );
      const transformer = new (class extends OperationNodeTransformer {
        protected override transformSelectQuery(given: SelectQueryNode): SelectQueryNode {
          const node = super.transformSelectQuery(given);
          const isOfTeams = JSON.stringify(node.from).includes('"teams"');
          return isOfTeams ? QueryNode.cloneWithWhere(node, sql`gone IS NULL`.toOperationNode()) : node;
        }
      })();
      const plugin: KyselyPlugin = {
        transformQuery: ({ node }) => transformer.transformNode(node),
        transformResult: async ({ result }) => result,
      };
      expect(idsOf(await onKysely.paginate(kysely.withPlugin(plugin).selectFrom('tasks'), query))).toEqual(
        hidden,
      );
    });

    test.skipIf(dialect === 'sqlite')('is left out under a lock', async () => {
      const sent: string[] = [];
      const locking = knex('tasks')
        .forUpdate()
        .on('query', (statement: { sql: string }) => sent.push(statement.sql));
      expect(idsOf(await onKnex.paginate(locking, query))).toEqual(expected('team.name'));
      expect(sent).toEqual([expect.not.stringContaining('join')]);
    });
  });

  test('only a key that is sure to hold makes a relation enforced', async () => {
    const enforced = async (name: string) => {
      const { definition } = await onKnex.schemaFromTable(knex, 'tasks', { fields: [`${name}.name`] });
      return definition.relations?.[name]?.enforced;
    };
    expect(await enforced('team')).toBe(dialect === 'postgres' ? true : undefined);
    if (dialect !== 'postgres') return;
    await knex.raw('ALTER TABLE tasks ADD FOREIGN KEY (former_id) REFERENCES teams NOT VALID');
    await knex.raw('ALTER TABLE tasks ADD FOREIGN KEY (helper_id) REFERENCES teams DEFERRABLE');
    expect([await enforced('former'), await enforced('helper')]).toEqual([undefined, undefined]);
    await knex.raw('ALTER TABLE teams ENABLE ROW LEVEL SECURITY');
    expect(await enforced('team')).toBeUndefined();
  });
});
