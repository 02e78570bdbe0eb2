import { createRequire } from 'node:module';
import { Model } from 'objection';
import { expect, test, vi } from 'vitest';
import './models.test.ts';

// In this file, the models and their connections are those of Objection 3 and Knex 2, installed under other names.
const older = await vi.hoisted(async () => {
  const require = (await import('node:module')).createRequire(import.meta.url);
  return { objection: require('objection3'), knex: require('knex2') };
});
vi.mock('objection', () => older.objection);
vi.mock('../../knex/node_modules/knex', () => ({ default: older.knex }));

test('these are Objection 3 and Knex 2', async () => {
  const require = createRequire(import.meta.url);
  expect(Model).toBe(older.objection.Model);
  expect((await import('knex')).default).toBe(older.knex);
  expect(require('objection3/package.json').version).toMatch(/^3\./);
  expect(require('knex2/package.json').version).toMatch(/^2\./);
});
