import { openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, schemaFromModel } from '@wherekit/mongoose';
import mongoose, { type Model } from 'mongoose';
import { afterAll, beforeAll, describe } from 'vitest';
import { linkedRows, ORDER_STATUSES, tenantRows } from '../../testkit/src/tenants/rows.ts';
import { type Root, TENANT_FIELDS, writtenSchemas } from '../../testkit/src/tenants/schemas.ts';
import { tenantTables } from '../../testkit/src/tenants/tables.ts';
import { type TenantSource, testTenants } from '../../testkit/test/tenants.ts';
import type { Row } from './models.ts';

const PATHS = { int: Number, text: String, uuid: String, status: { type: String, enum: ORDER_STATUSES } };

const models = new Map<string, Model<Row>>();
let close: () => Promise<void>;

beforeAll(async () => {
  const database = await openMongoDatabase(mongoose);
  close = database.close;
  const rows = { ...tenantRows, openOrders: linkedRows().openOrders };
  for (const [name, { columns }] of Object.entries({ ...tenantTables, openOrders: tenantTables.orders })) {
    const paths = Object.entries(columns).map(([property, [, type]]) => [property, PATHS[type]]);
    const schema = new mongoose.Schema<Row>(Object.fromEntries(paths), { id: false });
    models.set(name, database.connection.model<Row>(name, schema, name));
    // A missing value is left out of the document, as it usually is in MongoDB.
    const documents = (Reflect.get(rows, name) as Row[]).map((row) =>
      Object.fromEntries(
        Object.entries(row).filter(([property, value]) => property in columns && value !== null),
      ),
    );
    await database.connection.collection(name).insertMany(documents.toReversed());
  }
});
afterAll(() => close?.());

const modelOf = (root: Root): Model<Row> => models.get(root) as Model<Row>;
const page: TenantSource['page'] = (root, query, options) => paginate(modelOf(root).find(), query, options);

describe('written schemas', () => testTenants({ schemaOf: (root) => writtenSchemas[root], page }));

// A Mongoose model cannot state a link by several paths, so the overrides add each one.
describe('schemas from models', () => {
  function schemaOf(root: Root) {
    const overrides: Record<string, object> = {};
    const related: Record<string, { key: string[] }> = {};
    for (const field of TENANT_FIELDS[root]) {
      let schema = writtenSchemas[root];
      const hops = field.split('.').slice(0, -1);
      for (const [depth, hop] of hops.entries()) {
        overrides[hops.slice(0, depth + 1).join('.')] = schema.definition.relations?.[hop] ?? {};
        schema = schema.relations.get(hop)?.schema ?? schema;
        if (schema.name !== root) related[schema.name] = { key: schema.key.map(({ name }) => name) };
      }
    }
    const key = writtenSchemas[root].key.map(({ name }) => name);
    return schemaFromModel(modelOf(root), { fields: TENANT_FIELDS[root], overrides, related, key });
  }
  testTenants({ schemaOf, page });
});
