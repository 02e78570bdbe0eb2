import { expect, onTestFinished, test } from 'vitest';
import { createEmptyDatabase } from '../src/index.ts';

test('a PostgreSQL database has no schema or setting of the one before it', async () => {
  const state = `SELECT current_schema(), to_regnamespace('other') AS other, current_setting('TimeZone') AS zone`;
  const first = await createEmptyDatabase('postgres');
  const untouched = await first.query(state);
  await first.query(`CREATE SCHEMA other; SET search_path = other; SET TimeZone = 'Pacific/Chatham'`);
  await first.close();

  const second = await createEmptyDatabase('postgres');
  onTestFinished(() => second.close());
  expect(await second.query(state)).toEqual(untouched);
});
