import { defineSchemas, parse, parseRequest } from '@wherekit/core';
import { applySearch, paginate, whereSearch } from '@wherekit/typeorm';
import {
  AbstractLogger,
  Brackets,
  DataSource,
  type DataSourceOptions,
  EntitySchema,
  type ObjectLiteral,
  type SelectQueryBuilder,
} from 'typeorm';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { idsOf } from '../../testkit/src/sql/narrowing.ts';
import { connectionOf } from './connect.ts';

type Select = SelectQueryBuilder<ObjectLiteral>;

const id = { type: Number, primary: true };
const link = (name: string) => ({ type: Number, name, nullable: true });
const toOne = (target: string, name: string) =>
  ({ type: 'many-to-one', target, joinColumn: { name } }) as const;
const toMany = (target: string, inverseSide: string) =>
  ({ type: 'one-to-many', target, inverseSide }) as const;

const entitiesFor = (prefix = 'shop_') => [
  new EntitySchema<ObjectLiteral>({
    name: 'Good',
    tableName: `${prefix}goods`,
    columns: {
      id,
      tenantId: link('tenant_id'),
      name: { type: String },
      category: { type: String, name: 'kind' },
      makerId: link('maker_id'),
      parentId: link('parent_id'),
    },
    relations: {
      maker: toOne('Maker', 'maker_id'),
      parent: toOne('Good', 'parent_id'),
      children: toMany('Good', 'parent'),
      remarks: toMany('Remark', 'good'),
    },
  }),
  new EntitySchema<ObjectLiteral>({
    name: 'Maker',
    tableName: `${prefix}makers`,
    columns: { id, name: { type: String } },
    relations: { goods: toMany('Good', 'maker') },
  }),
  new EntitySchema<ObjectLiteral>({
    name: 'Remark',
    tableName: `${prefix}remarks`,
    orderBy: { rating: 'DESC' },
    columns: {
      id,
      goodId: link('good_id'),
      rating: { type: Number },
      // These are also words of SQL.
      text: { type: String, name: 'body' },
      BINARY: link('flag'),
      OR: link('oregon'),
      details: { type: 'json', nullable: true },
      deletedAt: { type: 'date', name: 'deleted_at', nullable: true, deleteDate: true },
    },
    relations: { good: toOne('Good', 'good_id') },
  }),
];

const schemasFor = (prefix = 'shop_') =>
  defineSchemas({
    goods: {
      table: `${prefix}goods`,
      naming: 'snake_case',
      fields: {
        id: 'integer',
        tenantId: 'integer',
        name: 'text',
        category: 'text',
        makerId: { type: 'integer', nullable: true },
      },
      relations: {
        maker: { kind: 'one', schema: 'makers', from: 'makerId', to: 'id' },
        remarks: { kind: 'many', schema: 'remarks', from: 'id', to: 'goodId' },
      },
    },
    makers: { table: `${prefix}makers`, fields: { id: 'integer', name: 'text' } },
    remarks: {
      table: `${prefix}remarks`,
      naming: 'snake_case',
      fields: {
        id: 'integer',
        goodId: 'integer',
        rating: 'integer',
        text: 'text',
        details: { type: 'json', open: true },
      },
    },
  });
const { goods, remarks } = schemasFor();

const TABLES = {
  shop_goods: [
    'id integer PRIMARY KEY, tenant_id integer, name varchar(20), kind varchar(20), maker_id integer, parent_id integer',
    `(1, 1, 'atlas', 'book', 1, NULL), (2, 1, 'bell', 'toy', 1, 1), (3, 1, 'cup', 'book', 2, 5),
     (4, 1, 'drum', 'tool', NULL, NULL), (5, 2, 'egg', 'toy', 2, 1), (6, 2, 'fan', 'tool', 3, NULL)`,
  ],
  shop_makers: ['id integer PRIMARY KEY, name varchar(20)', "(1, 'Acme'), (2, 'Bolt'), (3, 'Core')"],
  shop_remarks: [
    'id integer PRIMARY KEY, good_id integer, rating integer, body varchar(20), flag integer, oregon integer, details json, deleted_at date',
    `(1, 1, 3, 'x', 0, 0, NULL, NULL), (2, 1, 4, 'y', 0, 0, '{"a text b": 1}', NULL), (3, 2, 2, 'z', 0, 0, NULL, NULL),
     (4, 3, 5, 'w', 0, 0, NULL, '2026-01-01'), (5, 3, 1, 'w', 0, 0, NULL, '2026-01-01'),
     (6, 3, 1, 'w', 0, 0, NULL, '2026-01-01'), (7, 5, 1, 'v', 0, 0, NULL, NULL)`,
  ],
};

const scoped = (text = '', tenant = 1) => parse(text, goods, { scopes: { goods: `tenantId:${tenant}` } });
const request = (text: string, tenant?: number) =>
  parseRequest(text, goods, tenant === undefined ? {} : { scopes: { goods: `tenantId:${tenant}` } });
const inOrder = (rows: readonly ObjectLiteral[]) => rows.map((row) => row.id);

/** Each raw row as its values joined by a colon, sorted. */
async function rowsOf(builder: Select): Promise<string[]> {
  return (await builder.getRawMany()).map((row) => Object.values(row).join(':')).sort();
}

class Recorder extends AbstractLogger {
  readonly statements: string[] = [];
  override logQuery(text: string): void {
    this.statements.push(text);
  }
  protected writeLog(): void {}
}

describe.each(availableDialects())("TypeORM's builder shapes on %s", (dialect) => {
  let database: SqlDatabase;
  let source: DataSource;
  const logger = new Recorder();
  const { statements } = logger;
  const from = (entity: string, alias: string): Select =>
    source.getRepository(entity).createQueryBuilder(alias);
  const good = () => from('Good', 'g');
  const ids = () => good().select('g.id', 'id');
  const empty = () => source.createQueryBuilder();
  const connect = (options: object) =>
    new DataSource({ ...connectionOf(database), logger, ...options } as DataSourceOptions).initialize();

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    for (const [name, [columns]] of Object.entries(TABLES))
      await database.query(`CREATE TABLE ${name} (${columns})`);
    source = await connect({ entities: entitiesFor(), cache: true });
    // To store the result of a replica's read, the cache would wait for a second connection.
    source.defaultReplicationModeForReads = () => 'master';
    const runner = source.createQueryRunner();
    await source.queryResultCache?.synchronize(runner);
    await runner.release();
  });

  beforeEach(async () => {
    for (const [name, [, rows]] of Object.entries(TABLES)) {
      await database.query(`DELETE FROM ${name}`);
      await database.query(`INSERT INTO ${name} VALUES ${rows}`);
    }
    await source.query(`DELETE FROM ${source.driver.escape('query-result-cache')}`);
    statements.length = 0;
  });

  afterAll(async () => {
    await source.destroy();
    await database.close();
  });

  describe('a scope narrows every use of the table', () => {
    const pairs = () => ids().addSelect('o.id', 'other');
    const all = (builder: Select) => builder.select('o.id').from('Good', 'o');
    const cases: [string, () => Select, string[]][] = [
      ['an inner self-join', () => pairs().innerJoin('g.parent', 'o'), ['2:1']],
      ['a left self-join', () => pairs().leftJoin('g.parent', 'o'), ['1:', '2:1', '3:', '4:']],
      [
        'a join by entity, with an OR',
        () => pairs().leftJoin('Good', 'o', 'o.id = g.id + 4 OR o.id = g.id + 3'),
        ['1:4', '2:', '3:', '4:'],
      ],
      [
        'a join through another table',
        () => pairs().innerJoin('g.maker', 'm').leftJoin('m.goods', 'o', 'o.id > g.id'),
        ['1:2', '2:', '3:'],
      ],
      ['a second FROM', () => pairs().addFrom('Good', 'o').where('o.id = g.id + 3'), ['1:4']],
      [
        'a subquery in a condition',
        () => ids().where((outer) => `g.parentId IN ${all(outer.subQuery()).getQuery()}`),
        ['2'],
      ],
      [
        'raw SQL inside brackets',
        () =>
          ids().where(
            new Brackets((w) => w.where('g.id = 1').orWhere('g.parentId IN (SELECT id FROM shop_goods)')),
          ),
        ['1', '2'],
      ],
      [
        'a selected subquery',
        () =>
          ids()
            .addSelect((inner) => inner.select('COUNT(*)').from('Good', 'o'), 'n')
            .where('g.id = 1'),
        ['1:4'],
      ],
      [
        'a joined subquery',
        () => pairs().leftJoin((inner) => all(inner).select('o.id', 'id'), 'o', 'o.id = g.parentId'),
        ['1:', '2:1', '3:', '4:'],
      ],
      [
        'a subquery in HAVING',
        () => ids().groupBy('g.id').having('g.id = (SELECT MAX(id) FROM shop_goods)'),
        ['4'],
      ],
      [
        'a subquery in ORDER BY',
        () => ids().orderBy('ABS(g.id - (SELECT MIN(id) + COUNT(*) FROM shop_goods) + 3)').limit(1),
        ['2'],
      ],
      [
        'a common table expression',
        () =>
          ids()
            .addCommonTableExpression(all(empty()).where('o.id <> :skipped', { skipped: 2 }), 'known', {
              columnNames: ['number'],
            })
            .where('g.parentId IN (SELECT number FROM known)'),
        ['2'],
      ],
      [
        'a subquery in FROM',
        () =>
          empty()
            .select('d.id')
            .from((inner) => inner.select('*').from('Good', 'o'), 'd'),
        ['1', '2', '3', '4'],
      ],
      [
        'a subquery in FROM that lacks the column',
        () => empty().select('d.o_id').from(all, 'd'),
        ['1', '2', '3', '4'],
      ],
      [
        'a union in FROM',
        () =>
          empty()
            .select('d.id')
            .from(
              '(SELECT id FROM shop_goods WHERE id = 1 UNION SELECT id FROM shop_goods WHERE id > 3)',
              'd',
            ),
        ['1', '4'],
      ],
      [
        "a subquery under another table's select",
        () => from('Maker', 'm').select('m.id').where('m.id IN (SELECT maker_id FROM shop_goods)'),
        ['1', '2'],
      ],
    ];

    test.for(cases)('%s', async ([name, build, expected], { skip }) => {
      const base = build();
      const before = base.getQuery();
      if (name === 'a join through another table' && before.includes('JOIN (')) {
        await expect(rowsOf(base)).rejects.toThrow(/g\.id|"g"/);
        skip('TypeORM 1.1.0 puts these joins in brackets, so the builder fails with no search too.');
      }
      expect(await rowsOf(whereSearch(base.clone(), scoped()))).toEqual(expected);
      expect(base.getQuery()).toBe(before);
      await database.query('DELETE FROM shop_goods WHERE tenant_id <> 1');
      expect(await rowsOf(base)).toEqual(expected);
    });

    test('an inner join that starts from a left join', async () => {
      const build = () => pairs().leftJoin('g.maker', 'm').innerJoin('m.goods', 'o', 'o.id > 1');
      const found = await rowsOf(whereSearch(build(), scoped()));
      expect(found).toEqual(expect.arrayContaining(['1:2', '2:2', '3:3']));
      await database.query('DELETE FROM shop_goods WHERE tenant_id <> 1');
      expect(found).toEqual(await rowsOf(build()));
    });

    test("the user's filter stays on the first use, and an alias spares the others", async () => {
      const build = () => pairs().innerJoin('g.parent', 'o');
      expect(await rowsOf(whereSearch(build(), scoped('name:bell')))).toEqual(['2:1']);
      expect(await rowsOf(whereSearch(build(), scoped(), { alias: 'g' }))).toEqual(['2:1', '3:5']);
      expect(await rowsOf(whereSearch(build(), scoped(), { alias: 'o' }))).toEqual(['2:1', '5:1']);
    });

    test("in a page's joins and total, without changing the builder", async () => {
      const builder = good()
        .leftJoinAndSelect('g.children', 'c')
        .where('g.id < (SELECT COUNT(*) FROM shop_goods)');
      const before = builder.getQueryAndParameters();
      const { items, total } = await paginate(builder, request('count=true&limit=2', 1));
      expect([total, items.map(({ children }) => inOrder(children))]).toEqual([3, [[2], []]]);
      expect(builder.getQueryAndParameters()).toEqual(before);
    });

    test("in an update's values", async () => {
      const count = () => '(SELECT n FROM (SELECT COUNT(*) AS n FROM shop_goods) counted)';
      await whereSearch(good().update().set({ makerId: count }), scoped('id:4')).execute();
      expect(await rowsOf(good().select('g.makerId').where('g.id = 4'))).toEqual(['4']);
    });

    test('in the ids of a relation', async () => {
      const builder = good().loadRelationIdAndMap('g.childIds', 'g.children');
      expect((await whereSearch(builder, scoped('id:1')).getMany())[0]?.childIds).toEqual([2]);
    });

    test('under an entity prefix', async () => {
      const prefixed = await connect({ entities: entitiesFor(''), entityPrefix: 'shop_' });
      onTestFinished(() => prefixed.destroy());
      const builder = prefixed.getRepository('Good').createQueryBuilder('g').select('g.id');
      const query = parse('maker.name:*o* OR id:2', schemasFor('').goods, {
        scopes: { goods: 'tenantId:1' },
      });
      builder.where('g.parentId IN (SELECT id FROM shop_goods)');
      expect(await rowsOf(whereSearch(builder, query))).toEqual(['2']);
    });
  });

  test('a callback of Brackets is searched, unless the scope is needed outside it', async () => {
    const search = (builder: Select) =>
      builder.where(new Brackets((w) => whereSearch(w, scoped('category:toy'))));
    expect(await rowsOf(search(ids()))).toEqual(['2']);
    expect(await rowsOf(search(from('Maker', 'm').select('m.name').innerJoin('m.goods', 'g')))).toEqual([
      'Acme',
    ]);
    expect(() => search(ids().leftJoin('g.parent', 'o'))).toThrow(/callback of Brackets/);
  });

  test('refuses what it cannot narrow or page', async () => {
    const inSubquery = () => from('Maker', 'm').where('m.id IN (SELECT maker_id FROM shop_goods)');
    expect(() => whereSearch(good().insert() as never, scoped())).toThrow(/An insert has no rows/);
    expect(() => whereSearch(good().relation('maker') as never, scoped())).toThrow(/A relation builder/);
    expect(() => whereSearch(from('Maker', 'm'), scoped())).toThrow(/no rows of "shop_goods"/);
    expect(() => whereSearch(good(), scoped(), { alias: 'x' })).toThrow(/no table x/);
    expect(() => applySearch(inSubquery(), request(''))).toThrow(/use whereSearch/);
    await expect(paginate(inSubquery(), request(''))).rejects.toThrow(/use whereSearch/);
    await expect(paginate(good().delete() as never, request(''))).rejects.toThrow(/use whereSearch/);
    await expect(paginate(good().setLock('optimistic', 1), request(''))).rejects.toThrow(/optimistic lock/);
    const writing = good().addCommonTableExpression('DELETE FROM shop_makers', 'gone');
    await expect(paginate(writing, request('count=true'))).rejects.toThrow(/the write in "gone"/);
  });

  test('relations that are loaded by their own statements reach a page, unless they need the scope', async () => {
    const loading = (relations: object) =>
      good().setFindOptions({ relations, relationLoadStrategy: 'query' });
    const { items } = await paginate(loading({ remarks: true }), request('limit=2', 1));
    expect(items.map((item) => idsOf(item.remarks))).toEqual([[1, 2], [3]]);
    expect(() => whereSearch(loading({ maker: { goods: true } }), scoped())).toThrow(/The relation "goods"/);
  });

  test.for(['', 'rating:1'])(
    'a write with empty criteria is still refused under "%s"',
    async (text, { skip }) => {
      const remark = () => from('Remark', 'r');
      const alone = remark().delete().where({});
      alone.expressionMap.extraAppendedAndWhereCondition = '1 = 0';
      const isRefusedAlone = await alone.execute().then(
        () => false,
        (error) => /Empty criteria/.test(error.message),
      );
      skip(!isRefusedAlone, 'The builders of this version of TypeORM have no such guard.');

      const before = await database.query('SELECT * FROM shop_remarks ORDER BY id');
      const writes = [() => remark().delete(), () => remark().update().set({ rating: 0 })];
      for (const write of writes)
        for (const criteria of [{}, [], new Brackets(() => {})])
          for (const options of [{}, { scopes: { remarks: 'goodId:3' } }]) {
            const searched = whereSearch(write().where(criteria), parse(text, remarks, options));
            await expect(searched.execute()).rejects.toThrow(/Empty criteria/);
          }
      expect(await database.query('SELECT * FROM shop_remarks ORDER BY id')).toEqual(before);
    },
  );

  // TypeORM 0.3 refuses these. In 1.1, a condition of its own hides the empty criteria.
  test.each([
    ['softDelete', 'text:x', [2, 3, 7]],
    ['restore', 'rating:5', [1, 2, 3, 4, 7]],
  ] as const)(
    '%s with empty criteria is refused just where TypeORM alone refuses it',
    async (method, text, left) => {
      const write = () => from('Remark', 'r')[method]().where({});
      const outcomeOf = (builder: ReturnType<typeof write>) => builder.execute().then(() => 'ran', String);
      const searched = await outcomeOf(whereSearch(write(), parse(text, remarks)));
      expect(idsOf(await from('Remark', 'r').getMany())).toEqual(searched === 'ran' ? left : [1, 2, 3, 7]);
      expect(searched).toBe(await outcomeOf(write()));
    },
  );

  test('empty criteria that are filled in later keep the search', async () => {
    await whereSearch(good().delete().where({}), scoped()).andWhere({ category: 'toy' }).execute();
    expect(idsOf(await good().getMany())).toEqual([1, 3, 4, 5, 6]);
  });

  test("a property's name replaces no word of a write", async () => {
    const remove = (text: string) =>
      whereSearch(from('Remark', 'r').delete(), parse(text, remarks)).execute();
    await remove('text:x OR text:Z* OR text:>y');
    expect(idsOf(await from('Remark', 'r').getMany())).toEqual([2, 7]);
    await remove(String.raw`details.a\ text\ b:1`);
    expect(idsOf(await from('Remark', 'r').getMany())).toEqual([7]);
  });

  test('fields with a join give those fields, and no false null', async () => {
    const base = good().leftJoinAndSelect('g.maker', 'm').leftJoinAndSelect('g.remarks', 'r');
    const query = request('fields=name&limit=2&sort=-maker.name,name');
    const expected = [{ name: 'fan' }, { name: 'cup' }];
    expect((await paginate(base, query)).items).toEqual(expected);
    expect(await applySearch(base.clone(), query).getMany()).toEqual(expected);
    expect(await applySearch(base, query).getManyAndCount()).toEqual([expected, 6]);
  });

  test('after withDeleted, soft-deleted related rows count everywhere', async () => {
    const seen = async (build: () => Select) => {
      const found = async (text: string) => idsOf(await whereSearch(build(), parse(text, goods)).getMany());
      const page = await paginate(build(), request('sort=-remarks._count&limit=1&include=remarks'), {
        include: true,
      });
      const { total } = await paginate(build(), request('q=_exists_:remarks&count=true'));
      return [
        await found('remarks.rating:5'),
        await found('remarks._count:3'),
        idsOf(page.items[0]?.remarks),
        total,
      ];
    };
    expect(await seen(good)).toEqual([[], [], [1, 2], 3]);
    expect(await seen(() => good().withDeleted())).toEqual([[3], [3], [4, 5, 6], 4]);
  });

  test("an entity's default order is in no subquery or count", async () => {
    expect(inOrder((await paginate(good(), request('sort=-remarks._count&limit=3'))).items)).toEqual([
      1, 5, 2,
    ]);
    const joined = from('Remark', 'r').innerJoin('r.good', 'g').innerJoin('g.remarks', 'other');
    const page = await paginate(joined, parseRequest('count=true&limit=2&page=2', remarks));
    expect([inOrder(page.items), page.total]).toEqual([[3, 7], 4]);
    expect(statements.filter((text) => /ORDER BY \S*rating/.test(text))).toEqual([]);
  });

  describe.each([
    ['an id', (builder: Select) => builder.cache('list', 60_000)],
    ['a duration', (builder: Select) => builder.cache(60_000)],
  ])('a cache with %s', (_, cached) => {
    const joined = () => cached(good().leftJoinAndSelect('g.remarks', 'r'));
    const pageOf = async (text: string, tenant: number) => {
      const { items, hasNext, total } = await paginate(joined(), request(`count=true&${text}`, tenant));
      return [inOrder(items), hasNext, total];
    };

    test('serves each page and tenant its own rows, and serves them again', async () => {
      for (const round of ['from the table', 'from the cache']) {
        expect(await pageOf('limit=2', 1), round).toEqual([[1, 2], true, 4]);
        expect(await pageOf('limit=2&page=2', 1), round).toEqual([[3, 4], false, 4]);
        expect(await pageOf('limit=2', 2), round).toEqual([[5, 6], false, 2]);
        await database.query('DELETE FROM shop_goods');
      }
    });

    test("holds for TypeORM's own key and count statements, and for values that differ only in case", async () => {
      const listOf = async (text: string, tenant: number) => {
        const [found, total] = await applySearch(joined(), request(text, tenant)).getManyAndCount();
        return [inOrder(found), total];
      };
      expect(await listOf('limit=1', 1)).toEqual([[1], 4]);
      expect(await listOf('limit=1', 2)).toEqual([[5], 2]);
      const named = async (name: string) =>
        idsOf(await cached(whereSearch(good(), scoped(`name:${name}`))).getMany());
      expect([await named('cup'), await named('CUP'), await named('cup')]).toEqual([[3], [], [3]]);
      expect(idsOf(await joined().getMany())).toEqual([1, 2, 3, 4, 5, 6]);
    });
  });

  test('removing a cache id outdates every page that was stored with it', async () => {
    const totalFor = async (tenant: number) =>
      (await paginate(good().cache('list', 60_000), request('count=true', tenant))).total;
    expect([await totalFor(1), await totalFor(2)]).toEqual([4, 2]);
    await database.query('DELETE FROM shop_goods WHERE id IN (1, 5)');
    expect([await totalFor(1), await totalFor(2)]).toEqual([4, 2]);
    await source.queryResultCache?.remove(['list']);
    expect([await totalFor(1), await totalFor(2)]).toEqual([3, 1]);
  });

  describe('merged rows', () => {
    const kinds = () => good().select('g.category', 'category');
    const BY_KIND = 'sort=-category&count=true&limit=2';

    test('a DISTINCT is paged and counted as it merges', async () => {
      const expected = [{ category: 'toy' }, { category: 'tool' }];
      const spellings = [
        kinds().distinct(),
        good().select('g.category').distinct(),
        good().select('DISTINCT g.category', 'category'),
        kinds().distinct().leftJoin('g.remarks', 'r'),
      ];
      for (const builder of spellings) {
        const { items, total } = await paginate(builder, request(BY_KIND));
        expect([items, total]).toEqual([expected, 3]);
      }
      const joined = kinds().distinct().leftJoin('g.remarks', 'r');
      expect(await applySearch(joined, request(BY_KIND)).getRawMany()).toEqual(expected);
      const inText = good().select('DISTINCT g.category', 'category');
      expect(await applySearch(inText, request(BY_KIND)).getRawMany()).toEqual(expected);
      expect(() => applySearch(good().select('g.category').distinct(), request(''))).toThrow(/aliases/);
    });

    test('a DISTINCT of entities keeps any sort', async () => {
      const builder = () => good().distinct().leftJoinAndSelect('g.children', 'c');
      const query = request('sort=-maker.name&limit=3');
      expect(inOrder(await applySearch(builder(), query).getMany())).toEqual([6, 5, 3]);
      expect(inOrder((await paginate(builder(), query)).items)).toEqual([6, 5, 3]);
    });

    test('groups are paged and counted', async () => {
      const builder = () => kinds().addSelect('COUNT(*)', 'n').leftJoin('g.maker', 'm').groupBy('g.category');
      const counts = (rows: ObjectLiteral[]) => rows.map(({ category, n }) => `${category}:${n}`);
      const query = request('sort=category&count=true&limit=2', 1);
      const { items, total } = await paginate(builder(), query);
      expect([counts(items), total]).toEqual([['book:2', 'tool:1'], 3]);
      expect(counts(await applySearch(builder(), query).getRawMany())).toEqual(['book:2', 'tool:1']);
      const named = request('fields=category&sort=category&limit=1');
      expect((await paginate(builder(), named)).items).toEqual([{ category: 'book' }]);
      await expect(paginate(builder(), request('fields=name'))).rejects.toThrow(/"name"/);
    });

    test('an aggregate is one row', async () => {
      const { items, total } = await paginate(good().select('MAX(g.id)', 'last'), request('count=true', 1));
      expect([items, total]).toEqual([[{ last: 4 }], 1]);
    });

    test('groups by the key keep their HAVING, entities and cursors', async () => {
      const builder = () => good().innerJoin('g.remarks', 'r').groupBy('g.id').having('MAX(r.rating) > 1');
      const first = await paginate(builder(), request('sort=-name&limit=1&count=true'));
      const second = await paginate(builder(), request(`sort=-name&limit=1&cursor=${first.nextCursor}`));
      expect([inOrder(first.items), inOrder(second.items), first.total]).toEqual([[2], [1], 2]);
      expect(inOrder(await applySearch(builder(), request('sort=-name&limit=1')).getMany())).toEqual([2]);
      const counting = builder().addSelect('COUNT(*)', 'n');
      expect((await paginate(counting, request('fields=name'))).items).toEqual([
        { name: 'atlas' },
        { name: 'bell' },
      ]);
      await expect(paginate(builder().addGroupBy('r.id'), request(''))).rejects.toThrow(
        /several rows of one entity/,
      );
    });

    test.runIf(dialect === 'postgres')(
      'a DISTINCT ON the key keeps the row that its order chose',
      async () => {
        const best = () =>
          ids()
            .addSelect('r.rating', 'rating')
            .innerJoin('g.remarks', 'r')
            .distinctOn(['g.id'])
            .orderBy({ 'g.id': 'ASC', 'r.rating': 'DESC' });
        const query = request('sort=-name&limit=2&offset=1&count=true');
        const expected = [
          { id: 2, rating: 2 },
          { id: 1, rating: 4 },
        ];
        expect(await paginate(best(), query)).toMatchObject({ items: expected, total: 3 });
        expect(await applySearch(best(), query).getRawMany()).toEqual(expected);
        await expect(paginate(kinds().distinctOn(['g.category']), query)).rejects.toThrow(
          /DISTINCT ON without the key/,
        );
      },
    );
  });

  test('a subquery in FROM is sorted and paged by the columns that it gives', async () => {
    const derived = () => empty().from('(SELECT id, name FROM shop_goods)', 'd');
    const query = request('fields=name&sort=-name&limit=2&count=true', 1);
    const expected = [{ name: 'drum' }, { name: 'cup' }];
    expect(await paginate(derived(), query)).toMatchObject({ items: expected, total: 4 });
    expect(await applySearch(derived(), query).getRawMany()).toEqual(expected);
    await expect(paginate(derived(), request('fields=name&sort=makerId'))).rejects.toThrow(/"maker_id"/);
  });

  test.runIf(dialect !== 'sqlite')('a lock holds only the rows that are read for the page', async () => {
    await source.transaction(async (manager) => {
      const locked = () => manager.createQueryBuilder('Good', 'g').setLock('pessimistic_write');
      const page = await paginate(
        locked().innerJoin('g.remarks', 'r'),
        request('limit=1&offset=1&count=true'),
      );
      expect([inOrder(page.items), page.total]).toEqual([[2], 3]);
      const applied = applySearch(locked().innerJoin('g.maker', 'm'), request('limit=1'));
      expect(inOrder(await applied.getMany())).toEqual([1]);
    });
    const locking = statements.filter((text) => text.includes('FOR UPDATE'));
    expect(locking).toEqual([
      expect.stringMatching(/.id. IN \(/),
      expect.stringMatching(/LIMIT 1 FOR UPDATE$/),
    ]);
  });

  test("the builder's settings reach every statement of a page", async () => {
    const builder = good()
      .innerJoin('g.remarks', 'r', 'r.rating > :least', { least: 1 })
      .comment('report')
      .maxExecutionTime(5000)
      .useIndex('PRIMARY')
      .useTransaction(true);
    const page = await paginate(builder, request('limit=1&count=true&include=maker'), {
      include: true,
    });
    expect(page).toMatchObject({ items: [{ id: 1, maker: { name: 'Acme' } }], total: 2 });
    const selects = statements.filter((text) => text.includes('SELECT'));
    const start = `/* report */ SELECT ${dialect === 'mysql' ? '/*+ MAX_EXECUTION_TIME(5000) */' : ''}`;
    expect(selects.map((text) => text.slice(0, start.length))).toEqual(Array(5).fill(start));
    expect(statements.filter((text) => text === 'COMMIT')).toHaveLength(5);
    expect(selects.filter((text) => text.includes('USE INDEX'))).toHaveLength(dialect === 'mysql' ? 4 : 0);
  });

  test("a page's count and includes stay in the builder's transaction", async () => {
    const page = await source.transaction(async (manager) => {
      await manager.query('DELETE FROM shop_goods WHERE id = 1');
      await manager.query("UPDATE shop_makers SET name = 'New'");
      return paginate(manager.createQueryBuilder('Good', 'g'), request('limit=1&count=true&include=maker'), {
        include: true,
      });
    });
    expect(page).toMatchObject({ items: [{ id: 2, maker: { name: 'New' } }], total: 5 });
  });

  test.runIf(dialect === 'postgres')("related tables are read from the table's database schema", async () => {
    await database.query('CREATE SCHEMA b');
    onTestFinished(async () => void (await database.query('DROP SCHEMA b CASCADE')));
    await database.query('CREATE TABLE b.shop_goods AS SELECT * FROM shop_goods');
    await database.query("CREATE TABLE b.shop_makers AS SELECT 2 AS id, 'Acme' AS name");
    const moved = () => empty().select('g.id', 'id').from('b.shop_goods', 'g');
    expect(await rowsOf(whereSearch(moved(), parse('maker.name:Acme', goods)))).toEqual(['3', '5']);
    const { items } = await paginate(moved(), request('q=id:3&include=maker'), { include: true });
    expect(items).toEqual([{ id: 3, maker: { id: 2, name: 'Acme' } }]);
    await whereSearch(empty().delete().from('b.shop_goods'), parse('maker.name:Acme', goods)).execute();
    expect(await rowsOf(moved())).toEqual(['1', '2', '4', '6']);
  });
});
