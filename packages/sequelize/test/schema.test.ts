import { parse } from '@wherekit/core';
import { schemaFromSequelize, toSequelize } from '@wherekit/sequelize';
import { DataTypes, type ModelAttributeColumnOptions, Sequelize } from 'sequelize';
import { expect, test } from 'vitest';
import { connectSequelize } from './connect.ts';

// Reading a model opens no connection.
const URLS = {
  postgres: 'postgres://localhost/unused',
  mysql: 'mysql://localhost/unused',
  sqlite: ':memory:',
};
const offline = (dialect: keyof typeof URLS) => connectSequelize({ dialect, url: URLS[dialect] });

const TYPES: [ModelAttributeColumnOptions['type'], string][] = [
  [DataTypes.STRING(20), 'text'],
  [DataTypes.CHAR(2), 'text'],
  [DataTypes.TEXT, 'text'],
  [DataTypes.SMALLINT, 'integer'],
  [DataTypes.BIGINT, 'bigint'],
  [DataTypes.FLOAT, 'float'],
  [DataTypes.DOUBLE, 'float'],
  [DataTypes.DECIMAL(10, 2), 'decimal'],
  [DataTypes.BOOLEAN, 'boolean'],
  [DataTypes.DATE, 'datetime'],
  [DataTypes.DATEONLY, 'date'],
  [DataTypes.TIME, 'time'],
  [DataTypes.UUID, 'uuid'],
  [DataTypes.JSON, 'json'],
  [DataTypes.ENUM('a', 'b'), 'enum'],
];

function fieldOf(sequelize: Sequelize, type: ModelAttributeColumnOptions['type']) {
  const model = sequelize.define('Thing', { someValue: { type } }, { underscored: true });
  return schemaFromSequelize(model, { fields: ['someValue'] }).fields.get('someValue')?.ref;
}

test.each(['postgres', 'mysql', 'sqlite'] as const)('reads each type on %s', (dialect) => {
  const sequelize = offline(dialect);
  for (const [type, expected] of TYPES)
    expect(fieldOf(sequelize, type), expected).toMatchObject({
      type: expected,
      column: 'some_value',
      nullable: true,
    });
});

test('reads arrays and native types', () => {
  const [postgres, mysql] = [offline('postgres'), offline('mysql')];
  expect(fieldOf(postgres, DataTypes.ARRAY(DataTypes.INTEGER))).toMatchObject({
    type: 'integer',
    array: true,
  });
  const moods = DataTypes.ARRAY(DataTypes.ENUM('a', 'b'));
  expect(fieldOf(postgres, moods)).toMatchObject({ type: 'enum', array: true });
  expect(fieldOf(postgres, DataTypes.CITEXT)?.native).toMatch(/citext/i);
  expect(fieldOf(mysql, DataTypes.INTEGER.UNSIGNED)).toMatchObject({ type: 'bigint' });
  expect(() => fieldOf(postgres, DataTypes.VIRTUAL)).toThrow('VIRTUAL');
});

test('reads associations by their own keys, and hides what the default scope excludes', () => {
  const sequelize = offline('postgres');
  const code = { type: DataTypes.STRING, field: 'the_code', unique: true };
  const hidden = { defaultScope: { attributes: { exclude: ['password'] } } };
  const User = sequelize.define('User', { code, password: DataTypes.STRING }, hidden);
  const Card = sequelize.define('Card', { code }, { schema: 'shared' });
  User.hasOne(Card, { as: 'card', sourceKey: 'code', foreignKey: 'userCode' });
  User.belongsToMany(Card, { as: 'held', through: 'holdings', targetKey: 'code' });
  const { fields, relations } = schemaFromSequelize(User, { fields: ['password', 'card.code', 'held.code'] });
  expect(fields.get('password')).toMatchObject({ selectable: false });
  expect(relations.get('card')?.ref).toMatchObject({
    many: false,
    table: 'shared.Cards',
    from: { column: 'the_code' },
    to: { column: 'userCode' },
  });
  expect(relations.get('held')?.ref).toMatchObject({
    many: true,
    to: { column: 'the_code' },
    through: { table: 'holdings', from: 'UserId', to: 'CardCode' },
  });
});

test('wrong arguments say what to pass', () => {
  const model = offline('sqlite').define('Thing', {});
  const query = parse('', schemaFromSequelize(model, { fields: ['id'] }));
  expect(() => toSequelize(Sequelize as never, query)).toThrow('must be a Sequelize model');
  expect(() => toSequelize(model, 'id:1' as never)).toThrow('must be a query');
});
