import type { Dialect } from '@wherekit/core';
import { schemaFromSequelize } from '@wherekit/sequelize';
import {
  DataTypes,
  type FindOptions,
  type Model,
  type ModelStatic,
  Op,
  type Options,
  type Sequelize,
  type Transaction,
} from 'sequelize';
import { createEmptyDatabase } from '../../empty-databases/src/index.ts';
import { connectSequelize } from './connect.ts';

// A shop whose tables Sequelize itself makes and fills. Each related table has rows that a scope or a deletion hides.

const DELETED = new Date('2026-01-01T00:00:00Z');
const series = (length: number) => Array.from({ length }, (_, index) => index + 1);

const makers = [
  { id: 1, name: 'Acme', isActive: true, deletedAt: null },
  { id: 2, name: 'Bolt', isActive: true, deletedAt: null },
  { id: 3, name: 'Acme', isActive: false, deletedAt: null },
  { id: 4, name: 'Acme', isActive: true, deletedAt: DELETED },
];
export const items = series(24).map((id) => ({
  id,
  tenantId: id % 3 === 0 ? 2 : 1,
  name: `item ${id}`,
  category: ['books', 'games'][id % 2] as string,
  unitPrice: ((id * 7) % 5) * 10,
  secret: 'hidden',
  soldAt: new Date(Date.UTC(2026, 2, 1, 20 + (id % 6))),
  makerId: id % 5 === 0 ? null : id % 5,
  deletedAt: id % 7 === 0 ? DELETED : null,
}));
const notes = series(60).map((id) => ({
  id,
  ownerId: ((id * 5) % 19) + 1,
  ownerKind: id % 4 === 0 ? 'maker' : 'item',
  stars: (id % 5) + 1,
  deletedAt: id % 9 === 0 ? DELETED : null,
}));
const tags = ['new', 'sale', 'rare'].map((label, index) => ({ id: index + 1, label }));
const taggings = series(40).map((id) => ({
  id,
  itemId: Math.ceil(id / 2),
  tagId: (id % 3) + 1,
  kind: id % 5 === 0 ? 'draft' : 'live',
  deletedAt: id % 8 === 0 ? DELETED : null,
}));

export type Item = (typeof items)[number];

export const makerOf = (item: Item) =>
  makers.find(({ id, isActive, deletedAt }) => id === item.makerId && isActive && !deletedAt);
export const notesOf = (item: Item) =>
  notes.filter(
    ({ ownerId, ownerKind, deletedAt }) => ownerId === item.id && ownerKind === 'item' && !deletedAt,
  );
export const tagsOf = (item: Item) =>
  tags.filter(({ id }) =>
    taggings.some(
      (each) => each.itemId === item.id && each.tagId === id && each.kind === 'live' && !each.deletedAt,
    ),
  );
export const live = items.filter(({ deletedAt }) => !deletedAt);
export const idsOf = (rows: readonly object[]) => rows.map((row) => (row as { id: number }).id);

function defineShop(sequelize: Sequelize) {
  const { BOOLEAN, DATE, ENUM, INTEGER, STRING } = DataTypes;
  const define = (name: string, attributes: object, options: object = {}): ModelStatic<Model> =>
    sequelize.define(
      name,
      { id: { type: INTEGER, primaryKey: true }, ...attributes },
      { underscored: true, paranoid: true, createdAt: false, updatedAt: false, ...options },
    );
  const Item = define('Item', {
    tenantId: { type: INTEGER, allowNull: false },
    name: { type: STRING, allowNull: false },
    category: { type: ENUM('books', 'games'), allowNull: false },
    unitPrice: { type: INTEGER, allowNull: false, field: 'cents' },
    secret: STRING,
    soldAt: DATE(3),
  });
  const isActive = { defaultScope: { where: { [Op.and]: [{ isActive: true }] } } };
  const Maker = define('Maker', { name: STRING, isActive: BOOLEAN }, isActive);
  const Note = define('Note', { ownerKind: STRING, stars: INTEGER });
  const Tag = define('Tag', { label: STRING }, { paranoid: false });
  const Tagging = define('Tagging', { kind: STRING });
  const free = { constraints: false };
  Item.belongsTo(Maker, { as: 'maker', foreignKey: 'makerId', ...free });
  Maker.hasMany(Item, { as: 'items', foreignKey: 'makerId', ...free });
  Item.hasMany(Note, { as: 'notes', foreignKey: 'ownerId', scope: { ownerKind: 'item' }, ...free });
  const through = { model: Tagging, unique: false, scope: { kind: 'live' } };
  Item.belongsToMany(Tag, { as: 'tags', through, foreignKey: 'itemId', otherKey: 'tagId', ...free });
  return { Item, Maker, Note, Tag, Tagging };
}

export type Shop = Awaited<ReturnType<typeof openShop>>;

export async function openShop(dialect: Dialect, settings: Options = {}) {
  const database = await createEmptyDatabase(dialect);
  const sequelize = connectSequelize({ dialect, url: database.url }, settings);
  const models = defineShop(sequelize);
  await sequelize.sync();
  const rows = { Item: items, Maker: makers, Note: notes, Tag: tags, Tagging: taggings };
  for (const [name, model] of Object.entries(models)) await model.bulkCreate(rows[name as keyof typeof rows]);
  const schema = schemaFromSequelize(models.Item, {
    fields: [
      'id',
      'name',
      'category',
      'unitPrice',
      'soldAt',
      'twice',
      'title',
      'maker.id',
      'maker.name',
      'notes.id',
      'notes.stars',
      'tags.id',
      'tags.label',
    ],
    overrides: { twice: { type: 'integer', computed: 'unitPrice * 2' }, title: { property: 'name' } },
    facets: ['category', 'maker.name', 'tags.label'],
    features: { regex: true },
  });
  async function close() {
    await sequelize.close();
    await database.close();
  }
  return { ...models, sequelize, database, schema, close };
}

/** `Model.scope` takes find options, though its type lacks them. */
export function scoped(model: ModelStatic<Model>, scope: FindOptions): ModelStatic<Model> {
  return model.scope(scope as never);
}

/** Runs the steps in a transaction that is then rolled back. */
export async function undone({ sequelize }: Shop, steps: (transaction: Transaction) => Promise<void>) {
  const transaction = await sequelize.transaction();
  try {
    await steps(transaction);
  } finally {
    await transaction.rollback();
  }
}
