import { paginate, schemaFromTable } from '@wherekit/kysely';
import type { Kysely } from 'kysely';
import { afterAll, beforeAll, describe } from 'vitest';
import { availableDialects, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import type { Row } from '../../testkit/src/sql/server.ts';
import { tableChoice, tableOf } from '../../testkit/src/tenants/schemas.ts';
import { openTenantDatabase } from '../../testkit/src/tenants/tables.ts';
import { testTenants } from '../../testkit/test/tenants.ts';
import { connectKysely } from './connect.ts';

describe.each(availableDialects())('tables keyed by tenant, on %s', (dialect) => {
  let database: SqlDatabase;
  let db: Kysely<Record<string, Row>>;
  beforeAll(async () => {
    database = await openTenantDatabase(dialect);
    db = connectKysely(database);
  });
  afterAll(async () => {
    await db?.destroy();
    await database?.close();
  });

  testTenants({
    schemaOf: (root) => schemaFromTable(db, tableOf(root), tableChoice(root)),
    page: (root, query, options) => paginate(db.selectFrom(tableOf(root)), query, options),
  });
});
