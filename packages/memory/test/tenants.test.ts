import { paginate } from '@wherekit/memory';
import { linkedRows } from '../../testkit/src/tenants/rows.ts';
import { writtenSchemas } from '../../testkit/src/tenants/schemas.ts';
import { testTenants } from '../../testkit/test/tenants.ts';

const rows = linkedRows();

testTenants({
  schemaOf: (root) => writtenSchemas[root],
  page: (root, query, options) => paginate<object>(rows[root].toReversed(), query, options),
});
