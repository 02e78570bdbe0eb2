import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unsupported } from '@wherekit/core/adapter';
import { describe, expect, onTestFinished, test } from 'vitest';
import { type Backend, EVERYTHING, type Store } from '../src/backend.ts';
import { type Case, loadCaseFolder } from '../src/conformance/cases.ts';
import { faultOf } from '../src/conformance/faults.ts';
import { describeErrorCases, formatReport } from '../src/conformance/report.ts';
import { type Result, runCase } from '../src/conformance/run.ts';

const backend: Backend = {
  adapter: 'prisma',
  database: 'mysql',
  dialect: 'mysql',
  can: EVERYTHING,
  ids: async () => [],
};

function resultOf(outcome: Result['outcome'], changes: Partial<Backend> = {}): Result {
  return { id: 'case', backend: { ...backend, ...changes }, outcome, detail: outcome } as Result;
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

describe("a backend's exceptions", () => {
  const listed = (outcome: 'refused' | 'differs', id = 'case') => ({
    exceptions: [{ id, outcome, reason: '' }],
  });

  test('excuse only the listed outcome, of the listed case, on the backend that lists it', () => {
    expect(faultOf(resultOf('refused', listed('refused')))).toBeUndefined();
    expect(faultOf(resultOf('right', listed('refused')))).toMatch('but is right');
    expect(faultOf(resultOf('differs', listed('refused')))).toMatch('but differs');
    expect(faultOf(resultOf('failed', listed('differs')))).toMatch('but failed');
    expect(faultOf(resultOf('refused', listed('refused', 'other')))).toBe('refused');
    expect(faultOf(resultOf('refused'))).toBe('refused');
  });

  test('on a case from elsewhere, excuse only a refusal of what it says that it cannot do', () => {
    const inexact = { can: { ...EVERYTHING, sayEveryQuery: false } };
    expect(faultOf(resultOf('refused', inexact), 'elsewhere')).toBeUndefined();
    expect(faultOf(resultOf('differs', inexact), 'elsewhere')).toBe('differs');
    expect(faultOf(resultOf('refused'), 'elsewhere')).toBe('refused');
    const refusal = resultOf('refused', { can: { ...EVERYTHING, applyEverySort: false } });
    expect(faultOf(refusal, 'elsewhere')).toBe('refused');
    expect(faultOf({ ...refusal, call: 'applied' }, 'elsewhere')).toBeUndefined();
  });
});

describe('the verdict on a request', () => {
  const each = { id: 'case', request: 'q=id:<4&sort=id&limit=2', ids: [1, 2] };
  const outcomeOn = async (changes: Partial<Backend>) =>
    (await runCase(each, [{ backends: [{ ...backend, ...changes }] }]))[0]?.outcome;

  test('holds a backend that only filters to every matching row, beyond the page', async () => {
    expect(await outcomeOn({ ids: async () => [1, 2, 3] })).toBe('right');
    expect(await outcomeOn({ ids: async () => [1, 2] })).toBe('differs');
    expect(await outcomeOn({ ids: async () => [1, 2, 3, 4] })).toBe('differs');
  });

  test('counts a refusal by applySearch, though the page is right', async () => {
    const page = async () => ({ items: [{ id: 1 }, { id: 2 }], limit: 2, offset: 0, hasNext: true });
    expect(await outcomeOn({ page, applied: async () => [1, 2] })).toBe('right');
    expect(await outcomeOn({ page, applied: () => Promise.reject(unsupported('A sort', 'find')) })).toBe(
      'refused',
    );
  });
});

test('a case that expects an error is counted once, and for no backend', async () => {
  const each = { id: 'case', text: 'prise:1', error: { code: 'unknown_field' } };
  const results = await runCase(each, [{ backends: [backend, backend] }]);
  expect(formatReport(results).split('\n')).toHaveLength(2);
  expect(describeErrorCases(results)).toMatch(/^Another 1 cases .* 1 are right/);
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
