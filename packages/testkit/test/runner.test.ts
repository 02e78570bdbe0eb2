import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unsupported } from '@wherekit/core/adapter';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import { ACCEPTANCE_FOLDER, type Case, loadCaseFolder, loadDefaultCases } from '../src/conformance/cases.ts';
import { faultOf } from '../src/conformance/faults.ts';
import { formatReport } from '../src/conformance/report.ts';
import { type Result, runCase } from '../src/conformance/run.ts';
import { prismaExceptions } from '../src/prisma/exceptions.ts';

const backend: Backend = { adapter: 'prisma', database: 'mysql', dialect: 'mysql', ids: async () => [] };

function resultOf(outcome: Result['outcome'], changes: Partial<Backend> = {}): Result {
  return { backend: { ...backend, ...changes }, outcome, detail: outcome } as Result;
}

describe('the verdict on a backend', () => {
  async function outcomeOf(each: Omit<Case, 'id'>, ids = backend.ids) {
    const store = { backends: [{ ...backend, ids }] } as Partial<Store> as Store;
    const [result] = await runCase({ id: 'case', ...each }, [store]);
    return result?.outcome;
  }

  test('takes rows in any order, but not one too few or twice', async () => {
    const each = { text: 'id:<3', ids: [1, 2] };
    expect(await outcomeOf(each, async () => [2, 1])).toBe('right');
    expect(await outcomeOf(each, async () => [1])).toBe('differs');
    expect(await outcomeOf(each, async () => [1, 2, 2])).toBe('differs');
  });

  test('tells a refusal from a crash', async () => {
    const each = { text: 'id:1', ids: [1] };
    const refuse = async () => {
      throw unsupported('A regex', 'Prisma');
    };
    expect(await outcomeOf(each, refuse)).toBe('refused');
    expect(await outcomeOf(each, () => Promise.reject(new Error('unsupported')))).toBe('failed');
  });

  test('compares every part of an expected error', async () => {
    const error = { code: 'unknown_field', at: 'prise', suggestion: 'price' };
    expect(await outcomeOf({ text: 'prise:1', error })).toBe('right');
    for (const key of ['code', 'at', 'suggestion', 'param']) {
      expect(await outcomeOf({ text: 'prise:1', error: { ...error, [key]: 'other' } })).toBe('failed');
    }
    expect(await outcomeOf({ text: 'price:1', error })).toBe('failed');
    expect(await outcomeOf({ text: 'prise:1', ids: [] })).toBe('failed');
  });

  test('fails a case that cannot be run, even one that expects an error', async () => {
    expect(await outcomeOf({ text: '(', syntax: 'nothing', error: {} })).toBe('failed');
    expect(await outcomeOf({ text: '(', schema: 'nothing', error: {} })).toBe('failed');
  });
});

describe("Prisma's exceptions", () => {
  const refused = [{ databases: ['mysql'], outcome: 'refused' }] as const;

  test('excuse only the listed outcome, of Prisma, on the listed database', () => {
    expect(faultOf(resultOf('refused'), refused)).toBeUndefined();
    expect(faultOf(resultOf('right'), refused)).toMatch('but is right');
    expect(faultOf(resultOf('differs'), refused)).toMatch('but differs');
    expect(faultOf(resultOf('failed'), [{ databases: ['mysql'], outcome: 'differs' }])).toMatch('but failed');
    expect(faultOf(resultOf('refused', { dialect: 'postgres' }), refused)).toBe('refused');
    expect(faultOf(resultOf('refused', { adapter: 'knex' }), refused)).toBe('refused');
  });

  test('on a case from elsewhere, excuse only a refusal by Prisma', () => {
    expect(faultOf(resultOf('refused'), 'unknown')).toBeUndefined();
    expect(faultOf(resultOf('differs'), 'unknown')).toBe('differs');
    expect(faultOf(resultOf('refused', { adapter: 'knex' }), 'unknown')).toBe('refused');
  });

  test('each name a case that exists, once for a database', () => {
    const files = [...loadDefaultCases(), ...loadCaseFolder(ACCEPTANCE_FOLDER)];
    const ids = files.flatMap(({ cases }) => cases.map(({ id }) => id));
    expect(prismaExceptions.filter(({ id }) => !ids.includes(id))).toEqual([]);
    const entries = prismaExceptions.flatMap(({ id, databases }) => databases.map((name) => `${id} ${name}`));
    expect(entries).toEqual([...new Set(entries)]);
  });
});

test.each([
  [[], 'There are no cases'],
  [{}, 'holds an array'],
  [[{ text: '', ids: [] }], 'Case 1 has no id'],
  [[{ id: 'a', text: '', ids: [], totl: 1 }], 'unknown key "totl"'],
  [[{ id: 'a', text: '', error: { cod: 'syntax' } }], 'unknown key "cod"'],
  [[{ id: 'a', text: '' }], 'exactly one of ids and error'],
  [[{ id: 'a', ids: [] }], 'exactly one of text, request and body'],
  [[{ id: 'a', text: '', ids: [], total: 1 }], 'needs a request or a body'],
])('the loader refuses %j', (cases, message) => {
  const folder = mkdtempSync(join(tmpdir(), 'wherekit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'cases.json'), JSON.stringify(cases));
  expect(() => loadCaseFolder(folder)).toThrow(message);
});

test('the report counts differences and crashes as wrong', () => {
  const outcomes = ['right', 'right', 'right', 'refused', 'differs', 'failed'] as const;
  const results = [
    ...outcomes.map((outcome) => resultOf(outcome)),
    resultOf('right', { database: 'sqlite' }),
  ];
  expect(formatReport(results).split('\n')).toEqual([
    'adapter  database  right  refused  wrong',
    '-------  --------  -----  -------  -----',
    'prisma   mysql         3        1      2',
    'prisma   sqlite        1        0      0',
  ]);
});
