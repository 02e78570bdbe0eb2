import type { Page, PageOptions, Query } from '@wherekit/core';
import { paginate, schemaFromSequelize, toSequelize, toSequelizeOptions } from '@wherekit/sequelize';
import { DataTypes, type Model, type ModelStatic, type Sequelize } from 'sequelize';
import { type Adapter, EVERYTHING, idsOfRows, type KnownException } from '../../testkit/src/backend.ts';
import type { ColumnTable } from '../../testkit/src/columns/tables.ts';
import type { Row } from '../../testkit/src/sql/server.ts';
import { connectSequelize, SQLITE3_MODULE } from './connect.ts';
import { defineCatalog } from './models.ts';

/** The cases with a regex, fuzzy or proximity search. Only the real sqlite3 driver refuses them. */
const WITHOUT_FUNCTIONS = [
  ...Array.from({ length: 29 }, (_, index) => index + 1)
    .filter((number) => ![13, 14, 23].includes(number))
    .map((number) => `meaning-${number}`),
  ...[
    'akita-3',
    'cimcloud-15',
    'cimcloud-16',
    'django-7',
    'django-8',
    'moleql-1',
    'odata-29',
    'postgrest-6',
  ].map((name) => `syntax-${name}`),
].map(
  (id): KnownException => ({ id, outcome: 'refused', reason: 'The sqlite3 driver cannot have a function.' }),
);

function modelOf(sequelize: Sequelize, { schema }: Query): ModelStatic<Model> {
  const model = Object.values(sequelize.models).find(({ tableName }) => tableName === schema.table);
  if (!model) throw new Error(`No model has the table "${schema.table}".`);
  return model;
}

async function pageOf(
  sequelize: Sequelize,
  query: Query,
  options?: PageOptions,
  raw = false,
): Promise<Page<Row>> {
  const page = await paginate(modelOf(sequelize, query), query, { ...options, options: { raw } });
  return {
    ...page,
    items: page.items.map((item) => (options?.plain || raw ? (item as never) : item.toJSON())),
  };
}

/** Sequelize takes any type as SQL. An enum's values are known only from `DataTypes`. */
function dataTypeOf({ type, entity }: ColumnTable) {
  const { type: kind, enum: listed, array } = entity || {};
  if (kind !== 'enum') return type;
  const values = DataTypes.ENUM(...(listed as string[]));
  return array ? DataTypes.ARRAY(values) : values;
}

export const adapter: Adapter = {
  name: 'sequelize',
  async openColumnTables(database, tables) {
    const sequelize = connectSequelize(database);
    return {
      async schemaOf(table) {
        const { name, choice } = table;
        if (table.entity === false || !tables.includes(table)) return undefined;
        const attributes = {
          id: { type: DataTypes.INTEGER, primaryKey: true },
          v: { type: dataTypeOf(table) },
        };
        return schemaFromSequelize(
          sequelize.define(name, attributes, { tableName: name, timestamps: false }),
          choice,
        );
      },
      page(query, options) {
        // Sequelize cannot make an instance of a row that holds a number in a DATETIME column of SQLite.
        const raw = database.dialect === 'sqlite' && query.schema.fields.get('v')?.ref.type === 'datetime';
        return pageOf(sequelize, query, options, raw);
      },
      close: () => sequelize.close(),
    };
  },
  async connect(database) {
    const sequelize = connectSequelize(database);
    defineCatalog(sequelize);
    return {
      can: EVERYTHING,
      exceptions: SQLITE3_MODULE && database.dialect === 'sqlite' ? WITHOUT_FUNCTIONS : [],
      async ids(query) {
        const model = modelOf(sequelize, query);
        const rows = await model.findAll({ attributes: ['id'], where: toSequelize(model, query) });
        return idsOfRows(rows.map((row) => row.toJSON()));
      },
      page: (query, options) => pageOf(sequelize, query, options),
      async applied(query) {
        const model = modelOf(sequelize, query);
        return idsOfRows((await model.findAll(toSequelizeOptions(model, query))).map((row) => row.toJSON()));
      },
      close: () => sequelize.close(),
    };
  },
};
