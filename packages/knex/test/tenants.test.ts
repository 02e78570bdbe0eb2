import { paginate, schemaFromTable } from '@wherekit/knex';
import type { Knex } from 'knex';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { availableDialects, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { tableChoice, tableOf } from '../../testkit/src/tenants/schemas.ts';
import { openTenantDatabase } from '../../testkit/src/tenants/tables.ts';
import { testTenants } from '../../testkit/test/tenants.ts';
import { connectKnex } from './connect.ts';

describe.each(availableDialects())('tables keyed by tenant, on %s', (dialect) => {
  let database: SqlDatabase;
  let knex: Knex;
  beforeAll(async () => {
    database = await openTenantDatabase(dialect);
    knex = connectKnex(database);
  });
  afterAll(async () => {
    await knex?.destroy();
    await database?.close();
  });

  testTenants({
    schemaOf: (root) => schemaFromTable(knex, tableOf(root), tableChoice(root)),
    page: (root, query, options) => paginate(knex(tableOf(root)), query, options),
  });

  it('names the relations of composite keys in its errors', async () => {
    await expect(schemaFromTable(knex, 'items', { fields: ['unheard.of'] })).rejects.toThrow(
      /It has: .*, Order, order_number_to_Order\./,
    );
    await expect(schemaFromTable(knex, 'Order', { fields: ['Order.label'] })).rejects.toThrow(
      'could be "Parent No_to_Order" or "Order_by_Parent No"',
    );
  });

  it('leaves a name to the key of one column where a composite key would have it too', async () => {
    await database.query(
      'CREATE TABLE teams (id integer PRIMARY KEY, org integer NOT NULL, UNIQUE (org, id))',
    );
    await database.query(
      `CREATE TABLE players (id integer PRIMARY KEY, org integer, team_id integer, rival_id integer,
        FOREIGN KEY (team_id) REFERENCES teams (id), FOREIGN KEY (org, rival_id) REFERENCES teams (org, id))`,
    );
    const teams = await schemaFromTable(knex, 'teams', { fields: ['players.id', 'players_by_rival.id'] });
    expect(teams.definition.relations).toMatchObject({
      players: { from: 'id', to: 'team_id' },
      players_by_rival: { from: ['org', 'id'], to: ['org', 'rival_id'] },
    });
    const players = await schemaFromTable(knex, 'players', { fields: ['rival.id', 'teams.id'] });
    const link = { kind: 'one', from: ['org', 'rival_id'], to: ['org', 'id'] };
    expect(players.definition.relations).toMatchObject({ rival: link, teams: link });
  });
});
