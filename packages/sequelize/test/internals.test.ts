import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { DataTypes, Model, Op } from 'sequelize';
import { afterAll, expect, test } from 'vitest';
import * as internals from '../src/internals.ts';
import { OF_EVERY_STATEMENT, OF_ONE_STATEMENT, REFUSED } from '../src/members.ts';
import { connectSequelize } from './connect.ts';

const sequelize = connectSequelize({ dialect: 'sqlite', url: ':memory:' });
const options = { paranoid: true, underscored: true, defaultScope: { where: { tenantId: 7 } } };
const Thing = sequelize.define('Thing', { tenantId: DataTypes.INTEGER }, options);
afterAll(() => sequelize.close());

test('the private members are there', () => {
  const statics = [
    '_injectScope',
    '_expandIncludeAll',
    '_validateIncludedElements',
    '_paranoidClause',
    '_findSeparate',
  ];
  for (const name of [...statics, 'runHooks']) expect(Reflect.get(Model, name), name).toBeTypeOf('function');
  expect(internals.scopeOf(Thing)).toEqual(options.defaultScope);
  expect(internals.databaseSchemaOf(Thing.schema('b'))).toBe('b');
  expect(internals.definedModel(Thing.schema('b').unscoped())).toBe(Thing);
  expect(internals.settingsOf(Thing).timezone).toBe('+00:00');
});

test('a find stops before its statement, with its scope and soft deletion in it', async () => {
  const expected = { [Op.and]: [{ deleted_at: { [Op.eq]: null } }, { tenant_id: 7 }] };
  // The table does not exist, so a statement would fail.
  expect((await internals.resolveFind(Thing, {})).where).toEqual(expected);
  expect(internals.resolveScope(Thing).where).toEqual(expected);
});

test("a join follows the model's table", () => {
  const text = internals.selectText(Thing, { attributes: ['id'], where: { id: 1 } }, ' JOIN other');
  expect(text).toBe('SELECT `id` FROM `things` AS `Thing` JOIN other WHERE `Thing`.`id` = 1');
});

test('every find option that Sequelize declares is in one list', () => {
  const root = dirname(createRequire(import.meta.url).resolve('sequelize/package.json'));
  const files = ['types/model.d.ts', 'types/dialects/abstract/query-interface.d.ts'];
  const source = files.map((file) => readFileSync(join(root, file), 'utf8')).join('\n');
  function membersOf(name: string): string[] {
    const [, parents = '', body = ''] =
      new RegExp(`interface ${name}\\b([^{]*)\\{(.*?)\\n\\}`, 's').exec(source) ?? [];
    const inherited =
      parents
        .replace(/<[^>]*>/g, '')
        .split('extends')[1]
        ?.match(/\w+/g) ?? [];
    return [...(body.match(/(?<=^ {2})\w+(?=\??:)/gm) ?? []), ...inherited.flatMap(membersOf)];
  }
  const declared = membersOf('FindOptions');
  expect(declared).toEqual(expect.arrayContaining(['where', 'transaction', 'lock']));
  const known = [...OF_ONE_STATEMENT, ...OF_EVERY_STATEMENT, ...Object.keys(REFUSED)];
  expect(declared.filter((name) => !known.includes(name))).toEqual([]);
});
