import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { readTextStream } from '../src/files/text.ts';
import { recordsIn } from '../src/filter/records.ts';

// The built command, which `npm test` makes first.
const BIN = fileURLToPath(new URL('../bin/wherekit.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'wherekit-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, contents: string | Buffer) {
  writeFileSync(join(folder, name), contents);
  return name;
}

const wherekit = (args: string[], input = '') =>
  spawnSync(process.execPath, [BIN, ...args], { cwd: folder, input, encoding: 'utf8' });

const SCHEMA = JSON.stringify(
  { fields: { id: 'integer', name: 'text', price: 'decimal?' }, defaultFields: ['name'] },
  undefined,
  2,
);
const schema = file('items.json', SCHEMA);
const LINES = [
  '{"id":1,"name":"Café","price":5,"at":"2026-03-01T10:00:00Z","tags":["a"],"size":{"w":1},"reviews":[{"by":"ann","stars":5},{"by":"bob","stars":1}]}',
  '{"id": 2, "name":"a \\"],{ b","price":12.50,"at":"2026-04-01","tags":[],"size":{"w":2.5},"reviews":[{"by":"ann","stars":1}]}',
  '{"id":9007199254740993,"name":"007","price":null}',
];
const linesOf = (...numbers: number[]) => numbers.map((number) => `${LINES[number]}\n`).join('');

describe('translate', () => {
  const translate = (...args: string[]) => wherekit(['translate', '--schema', schema, ...args]);

  test('prints the answer for a database', () => {
    expect(JSON.parse(translate('--to', 'mysql', '-id:5').stdout)).toEqual({
      type: 'sql',
      whereClause: '`id` <> ?',
      parameters: ['5'],
      parameterTypes: ['integer'],
    });
    expect(JSON.parse(translate('--to=prisma', 'id:>5').stdout)).toEqual({
      type: 'prisma',
      dialect: 'postgres',
      where: { AND: [{ id: { gt: 5 } }] },
    });
  });

  test("names Prisma's markers for a missing JSON value", () => {
    const withJson = file(
      'json.json',
      JSON.stringify({ fields: { size: { type: 'json', paths: { w: 'float' } }, id: 'integer' } }),
    );
    const { stdout } = wherekit(['translate', '--schema', withJson, '--to=prisma', 'NOT size.w:5']);
    expect(JSON.stringify(JSON.parse(stdout).where)).toContain('"equals":{"$type":"Enum","value":"AnyNull"}');
  });

  test('prints another syntax as text', () => {
    expect(translate('--syntax', 'odata', '--to', 'rsql', 'id gt 5').stdout).toBe('id=gt=5\n');
    expect(translate('--syntax', 'feathers', '--to', 'lucene', '{"id":{"$lt":3}}').stdout).toBe('id:<3\n');
  });

  test('points at the fault in a bad query', () => {
    expect(translate('--to', 'sqlite', 'id:1 prise:2')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'Unknown field "prise". Did you mean "price"?\n  id:1 prise:2\n       ^^^^^\n',
    });
  });

  test('reads a schema in UTF-16 with CRLF', () => {
    const saved = file('wide.json', Buffer.from(`\ufeff\r\n${SCHEMA.replaceAll('\n', '\r\n')}`, 'utf16le'));
    expect(wherekit(['translate', '--schema', saved, '--to', 'lucene', 'ID:1']).stdout).toBe('id:1\n');
  });
});

describe('filter', () => {
  test.each([
    ['café', [0]],
    ['name:007', [2]],
    ['-price:>10', [0, 2]],
    ['at:2026-03', [0]],
    ['tags:a OR size.w:>2', [0, 1]],
    ['reviews:(by:ann AND stars:1)', [1]],
    ['id:9007199254740993', [2]],
    ['id:9007199254740992', []],
    ['name:/^\\d+$/', [2]],
  ])('infers a schema for %s, and passes lines on unchanged', (query, numbers) => {
    expect(wherekit(['filter', query], LINES.join('\n'))).toMatchObject({
      status: 0,
      stdout: linesOf(...numbers),
      stderr: '',
    });
  });

  test('reads an array from a file, under a schema', () => {
    const rows = file('rows.json', `[\n  ${LINES.join(',\n  ')}\n]\n`);
    expect(wherekit(['filter', '--schema', schema, 'price:*', rows]).stdout).toBe(linesOf(0, 1));
  });

  test('reads a packed table, with the flags that it is given', () => {
    const packed = file('days.csv.gz', gzipSync('Days\r\nname;on\r\nAnn;01/02/2026\r\nBob;02/01/2026\r\n'));
    expect(wherekit(['filter', '--date-order', 'dmy', 'on:2026-02', packed])).toMatchObject({
      status: 0,
      stdout: 'name;on\r\nAnn;01/02/2026\r\n',
      stderr: '',
    });
  });

  test('warns when a later row contradicts what it inferred', () => {
    const { stdout, stderr } = wherekit(
      ['filter', 'n:1'],
      `${'{"n":null}\n'.repeat(1000)}{"n":1}\n{"n":"1"}\n{"n":2}`,
    );
    expect(stdout).toBe('{"n":"1"}\n');
    expect(stderr).toMatch(/^standard input, line 1001: "n" is not of the type text.*\n$/);
  });

  test('warns of numbers that are written as text', () => {
    expect(wherekit(['filter', 'n:<10'], '{"n":"5"}').stderr).toContain('compare it as text');
    expect(wherekit(['filter', '--schema', schema, 'price:<10'], '{"price":"5"}').stdout).toBe(
      '{"price":"5"}\n',
    );
  });

  test('stops quietly when its reader does', async () => {
    const many = file('many.jsonl', linesOf(0).repeat(20_000));
    const child = spawn(process.execPath, [BIN, 'filter', 'id:1', many], { cwd: folder });
    let stderr = '';
    child.stderr.on('data', (text) => {
      stderr += text;
    });
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
  });
});

describe('records, read a byte at a time', () => {
  const encodings: Record<string, (text: string) => Buffer> = {
    'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le'),
  };

  test.each(Object.entries(encodings))('are the same in %s, with CRLF and blank lines', async (_, encode) => {
    for (const text of [`\r\n${LINES.join('\r\n \r\n')}`, `\r\n[${LINES.join('\r\n,\r\n')}]\r\n`]) {
      const bytes = (async function* () {
        for (const byte of encode(text)) yield Buffer.of(byte);
      })();
      const records = [];
      for await (const batch of recordsIn(readTextStream(bytes, 'a'), 'a')) records.push(...batch);
      expect(records).toEqual(LINES.map((line, index) => ({ text: line, line: 2 + 2 * index })));
    }
  });
});

test.each([
  [['filter', 'id:1'], '{"id":1}\n\n{oops}', 'standard input, line 3'],
  [['filter', 'id:1'], '[{"id":1}', 'ends before its array does'],
  [['filter', 'id:1'], '[{"id":1}] x', 'more after the array'],
  [['filter', 'id:1'], '[1]', 'must be a JSON object'],
  [['filter', 'id:1', 'absent.jsonl'], '', 'absent.jsonl: there is no such file'],
  [['filter', 'id:1', file('latin1.jsonl', Buffer.from('{"id":"é"}', 'latin1'))], '', 'Save it as UTF-8'],
  [['filter', '--time-zone', 'Mars', 'id:1'], '', '"Mars" is not an IANA zone'],
  [['filter', '--shema', schema, 'id:1'], '', "'--shema'"],
  [
    ['translate', '--schema', file('bad.json', '{"fields":{"id":"int"}}'), '--to', 'mysql', 'a'],
    '',
    'bad.json: Invalid schema at bad.fields.id',
  ],
  [['translate', '--schema', schema, '--to', 'oracle', 'a'], '', 'Unknown database "oracle"'],
  [['filter', '--encoding', 'runes', 'id:1'], '', '--encoding must be'],
  [['filter', 'id:1', 'absent.csv.gz'], '', 'there is no such file'],
  [['search'], '', 'Unknown command "search"'],
])('%j on %j exits with 2 and names the cause', (args, input, message) => {
  const { status, stderr } = wherekit(args, input);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('    at ');
  expect(status).toBe(2);
});
