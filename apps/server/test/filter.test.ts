import { gzipSync } from 'node:zlib';
import { defineSchema, parse, type Schema } from '@wherekit/core';
import { describe, expect, test } from 'vitest';
import { filtered } from '../src/filter/filter.ts';
import type { Reading } from '../src/filter/reading.ts';

type Options = Partial<Reading> & { schema?: Schema; chunk?: number };

async function run(query: string, input: string | Buffer, { schema, chunk = 65_536, ...more }: Options = {}) {
  const all = Buffer.from(input);
  async function* bytes() {
    for (let at = 0; at < all.length; at += chunk) yield all.subarray(at, at + chunk);
  }
  const warnings: string[] = [];
  const reading = { source: 'input', warn: (message: string) => void warnings.push(message), ...more };
  let output = '';
  for await (const text of filtered(bytes(), { schema, read: (known) => parse(query, known) }, reading))
    output += text;
  return { output, warnings: warnings.join('\n') };
}

/** The output, which must come with no warning, and be the same however the input is cut into chunks. */
async function printed(query: string, input: string | Buffer, options?: Options): Promise<string> {
  const whole = await run(query, input, options);
  expect(whole.warnings).toBe('');
  expect(await run(query, input, { ...options, chunk: 1 })).toEqual(whole);
  return whole.output;
}

const lines = (...rows: unknown[]) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');
const column = (...cells: string[]) => `id;x\n${cells.map((cell) => `1;${cell}\n`).join('')}`;

describe('dates', () => {
  test.each([
    '2026-03-01 11:00:00 +0100',
    '2026-03-01 11:00:00+01',
    '2026-03-01 11:00:00.000 +0100 CET',
    '2026-03-01 10:00:00,000',
    '2026-03-01 10:00:00 UTC',
    '2026-03-01T11:00:00+01:00[Europe/Paris]',
    '2026/03/01 10:00',
    '20260301T100000Z',
    'Sun, 01 Mar 2026 10:00:00 +0000',
    'Sun, 1 Mar 2026 05:00:00 EST',
    'Sun Mar  1 10:00:00 2026',
    'Sun Mar  1 10:00:00 UTC 2026',
    'Sun Mar 1 11:00:00 2026 +0100',
    'Sun Mar 01 2026 11:00:00 GMT+0100 (Central European Standard Time)',
    '01/Mar/2026:11:00:00 +0100',
    'March 1, 2026 at 10:00 AM',
    '01.03.2026 10:00',
  ])('reads %s, at any depth', async (at) => {
    const input = lines({ at, in: { at }, list: [at], rows: [{ at }] });
    for (const name of ['at', 'in.at', 'list', 'rows.at']) {
      expect(await printed(`${name}:[2026-03-01T09:59:00Z TO 2026-03-01T10:01:00Z]`, input)).toBe(input);
      expect(await printed(`${name}:>=2026-03-02`, input)).toBe('');
    }
    expect(await printed(`at:"${at}"`, input)).toBe(input);
  });

  test.each(['at:"2026/03/01"', 'at:2026-03-01', 'at:2026\\/03*', 'at:<2026-03-02', '"2026/03"'])(
    '%s finds 2026/03/01',
    async (query) => {
      const row = { at: '2026/03/01' };
      expect(await printed(query, lines(row, { at: '2026/04/01' }))).toBe(lines(row));
    },
  );

  test('takes the order of day and month from the column, or stops', async () => {
    expect(await printed('x:2026-02', column('01/02/2026', '31/03/2026'))).toBe(column('01/02/2026'));
    expect(await printed('x:2026-01', column('1/2/2026', '3/31/2026'))).toBe(column('1/2/2026'));
    for (const date of ['01/02/2026', '1/2/26']) {
      await expect(run('x:2026-02', column(date))).rejects.toThrow(/line 2: "x" holds .*--date-order/);
      expect(await printed('x:2026-02', column(date), { dateOrder: 'dmy' })).toBe(column(date));
      expect(await printed(`x:"${date}" AND x:*`, column(date))).toBe(column(date));
    }
  });

  test('warns of what it cannot read', async () => {
    const mixed = lines({ at: '2026-03-05' }, { at: 'soon' });
    expect(await run('at:>2026-03-01', mixed)).toEqual({
      output: lines({ at: '2026-03-05' }),
      warnings: expect.stringContaining('line 2: "at" holds "soon"'),
    });
    expect(await printed('at:soon', mixed)).toBe(lines({ at: 'soon' }));
    expect(await printed('at:*', mixed)).toBe(mixed);
    for (const at of ['Mar  1 10:00:00', '1 mars 2026', '2026-03-01 10:00 IST'])
      for (const query of ['at:>2026-03-01', 'at:2026-03-01'])
        expect((await run(query, lines({ at }))).warnings).toContain('cannot be read as dates');
    await expect(run('x:2026-03-01', column('46082'))).rejects.toThrow('number');
  });
});

describe('a blank', () => {
  test.each([
    ['x:2026-03-01', { x: '2026-03-01T10:00:00Z' }, { x: '' }],
    ['x:>9', { x: 10 }, { x: '' }],
    ['x:<11', { x: 10 }, { x: ' ' }],
    ['x:*', { x: 10 }, { x: 'n/a' }],
    ['x:true', { x: true }, { x: '' }],
    ['x:>9', { x: [10, ''] }, { x: '' }],
    ['x.y:*', { x: { y: 10 } }, { x: { y: '' } }],
    ['x:*', { x: { y: 10 } }, { x: '' }],
    ['x.y:>9', { x: [{ y: 10 }, { y: '' }] }, { x: '' }],
  ])('is missing for %s, beside %j', async (query, row, blank) => {
    expect(await printed(query, lines(row, blank))).toBe(lines(row));
    expect(await printed(`-${query}`, lines(row, blank))).toBe(lines(blank));
  });

  test('is a value among text', async () => {
    const mixture = lines({ x: 1 }, { x: 'a' }, { x: 'none' });
    expect(await printed('x:*', mixture)).toBe(mixture);
    expect(await printed('x:""', lines({ x: 'a' }, { x: '' }))).toBe(lines({ x: '' }));
  });
});

test.each([
  { err: { text: 'a Timeout' } },
  { code: 'timeout' },
  { tags: ['a', 'timeout'] },
  { tries: [{ why: [[{ $text: 'timeout' }]] }] },
])('a bare word searches %j', async (row) => {
  const other = { msg: 'x', code: 5, timeout: 1 };
  for (const query of ['timeout', 'time*', 'timeoot~1', '/imeo/'])
    expect(await printed(query, lines(row, other))).toBe(lines(row));
  expect(await printed('-timeout', lines(row, other))).toBe(lines(other));
  expect((await run('timeout', lines(other).repeat(1001) + lines(row))).output).toBe(lines(row));
});

test('composed and separate accents match each other', async () => {
  const row = { city: 'Zürich'.normalize('NFD') };
  expect(await printed('city:Zürich zürich', lines(row))).toBe(lines(row));
});

describe('JSON', () => {
  test.each([
    '{\n  "n":1\n}\n{\r\n  "n":2\r\n}\r\n',
    '{"n":1}{"n":2}',
    '{"n":1,"a":"}{\\""} {"n":2}\n{"n":0}\n',
    '{"n":1},\n{"n":2},\n',
    '{"n":1}\r{"n":2}\r',
    '[{"n":1}]\n[{"n":2},]',
    '// saved on Monday\n{"n":1,}\n{"n":2}',
    '```json\n[{"n":NaN},{"n":-Infinity},{"n":2}]\n```\n',
    '\u001e{"n":1}\n\u001e{"n":2}\n',
  ])('reads %j', async (input) => {
    expect(await printed('n:>1', input)).toBe('{"n":2}\n');
  });

  test.each([
    ['{"n":1}\n{"n":2\n{"n":3}\n', 'line 2: this is not valid JSON'],
    ['{"n":1}\n{"n":"a\n{"n":3}\n', 'line 2: this is not valid JSON'],
    ['{"n":1}\n{"n":', 'line 2'],
    ['Starting, please wait\n{"n":1,"m":2}\n', 'line 1: a row must be a JSON object'],
  ])('refuses %j', async (input, message) => {
    await expect(run('n:1', input)).rejects.toThrow(message);
  });
});

describe('a table', () => {
  const [HEADER, ANN, BOB] = ['name,n,note\n', 'Ann,10,"a, ""b""\nc"\n', 'Bob,9,\n'];
  const TABLE = HEADER + ANN + BOB;

  test.each([',', ';', '\t', '|'])('may be separated by %j', async (separator) => {
    const written = (text: string) => text.replace(/,(?! )/g, separator);
    expect(await printed('n:>9 note:a,*b*c', written(TABLE))).toBe(written(HEADER + ANN));
  });

  test.each([
    '\ufeff',
    'Sales\n',
    'Sales, by name\n\n',
    'Sales,,\n,,\n',
    '"Sales" report; 2026\n',
    '[Sales]\n',
    'Exported:,2026-03-01\nBy:,Ann\n\n',
    'Exported,2026-03-01\nBy,Ann\n',
    '# one, two, three, four\n',
    'Person,Figures,\n',
    'sep=,\n',
    '```csv\n',
  ])('may have %j above its header', async (title) => {
    expect(await printed('n:>9', title + TABLE)).toBe(HEADER + ANN);
  });

  test.each([
    ['name,n\r\nAnn,10\r\n', 'Bob,9\r\n'],
    ['name,n\nAnn,"10"\r\n', 'Bob,9'],
    ['"name","n"\n"Ann","10"\n', '"Bob","9"\n'],
    ['name, n\n "Ann, Jr", 10 \n', 'Bob, 9\n'],
    ['NAME ,N ,\nAnn,10,\n', '  \n\n,,\nBob,9,\n'],
    [',n\n0,10\n', '1,9\n'],
    ['n,2025,2026\n10,1,2\n', '9,1,2\n'],
    ['n,a,a,No.\n10\n', '9,1,2,3\n'],
    ['size,n\n5" nail,10\n', 'size,n\n3" nail,9\n'],
    ['#,n\n#1,10\n', '#2,9\n'],
    ['n\n10\n', '9\n'],
    ['n\n10,5\n', '8,5\n'],
  ])('prints %j as it was written', async (matching, rest) => {
    expect(await printed('n:>9', matching + rest)).toBe(matching);
  });

  test('keeps the header of a table of text', async () => {
    const table = 'name,,city\nAnn,x,Rome\n';
    expect(await printed('city:Rome', `${table}\nBob,y,Oslo\n`)).toBe(table);
    expect(await printed('n:>9', 'name,n\rAnn,10\rBob,9\r')).toBe('name,n\nAnn,10\n');
    expect(await printed('n:>9', 'name,n\n')).toBe('name,n\n');
    expect(await printed('bob', TABLE)).toBe(HEADER + BOB);
    expect(await printed('-note:*', TABLE)).toBe(HEADER + BOB);
  });

  test.each([
    ['-1234.5', ['-1234.50', '-1.2345E+03', '-1,234.5', '(1,234.50)', '1234.5-', '−1234.5', '-$1,234.50']],
    ['1234.5', ['1234,5', '1.234,5', '1\u00a0234,5 €', "1'234.5", '１２３４.５', '+1234.5', '1234.5%']],
  ])('reads %s as a spreadsheet shows it', async (number, cells) => {
    for (const cell of cells)
      expect(await printed(`x:[${number} TO ${number}]`, column(cell, '7', 'N/A', ''))).toBe(column(cell));
  });

  test('keeps the digits of codes and of long numbers', async () => {
    expect(await printed('x:007', column('007', '7'))).toBe(column('007'));
    expect(await printed('x:>9', column('09', '10'))).toBe(column('10'));
    expect(await printed('x:A1 OR x:10*', column('100', '200', 'A1'))).toBe(column('100', 'A1'));
    expect(await printed('x:9007199254740993', column('9007199254740992', '9007199254740993'))).toBe(
      column('9007199254740993'),
    );
    expect(await printed('x:true', column('TRUE', 'False'))).toBe(column('TRUE'));
  });

  test.each([
    [column('10', '#DIV/0!', '12'), 'line 3: "x" holds "#DIV/0!"'],
    [column('10 kg', '12 kg'), 'compare it as text'],
    [column('1,234'), '--decimal-mark'],
    ['name,x\nAnn,10\nTotal,10\n', 'line 3: this row matches, but it looks like a row of totals'],
  ])('warns of %j', async (input, warning) => {
    expect((await run('x:>9', input)).warnings).toContain(warning);
  });

  test.each([
    [`${HEADER}${BOB}${BOB}Ann,Jr,10,x\n`, 'line 4: there are 4 cells'],
    [`${HEADER}${BOB}Ann,10,"x\n`, 'line 3: a quote is never closed'],
    [`${HEADER}${BOB}Ann,10,"x" y\n`, 'line 3: a quoted cell has more'],
    ['PK\u0003\u0004 a workbook', 'Save it as CSV'],
  ])('refuses %j', async (input, message) => {
    await expect(run('n:>9', input)).rejects.toThrow(message);
  });

  test('is read in the encodings that spreadsheets save', async () => {
    const text = 'name\tn\nZoë €\t10\n';
    for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')])
      expect(await printed('zoë', bytes)).toBe(text);
    const legacy = Buffer.from(text.replace('€', '\x80'), 'latin1');
    for (const chunk of [1, 100])
      expect(await run('zoë', legacy, { chunk })).toEqual({
        output: text,
        warnings: expect.stringContaining('1252'),
      });
    expect(await printed('a:я', Buffer.from('a,b\n\xff,1\n', 'latin1'), { encoding: 'windows-1251' })).toBe(
      'a,b\nя,1\n',
    );
  });

  test('does as it is told', async () => {
    const told = { separator: ':', headerLine: 2, decimalMark: '.' } as const;
    expect(await printed('n:>9', 'a:b\nname:n\nAnn:1,234\n', told)).toBe('name:n\nAnn:1,234\n');
  });

  test('takes its types from a schema', async () => {
    const fields = {
      unitPrice: 'float?',
      zip: 'text',
      tags: 'text[]',
      sold: 'boolean',
      absent: 'text?',
    } as const;
    const schema = defineSchema({ name: 'rows', fields });
    const table = 'Unit price;zip;tags;sold\n"9,5";007;"[""a""]";yes\n';
    expect(await printed('unitPrice:>9 zip:007 tags:a sold:true', `${table}8;7;[];no\n`, { schema })).toBe(
      table,
    );
    await expect(run('absent:a', table, { schema })).rejects.toThrow('no column "absent"');
  });
});

describe('gzip', () => {
  test.each(['{"n":10}\n', 'name,n\nAnn,10\n'])('may hold %j, whatever the name', async (text) => {
    expect(await printed('n:>9', gzipSync(text))).toBe(text);
    expect(await printed('n:>9', gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le')))).toBe(text);
    expect(await printed('n:>9', Buffer.concat([gzipSync(text), gzipSync(text)]))).toMatch(/10.*\n.*10/);
    expect(await printed('n:>9', text, { source: 'unpacked.gz' })).toBe(text);
  });

  test('is refused if it is cut short', async () => {
    await expect(run('n:1', gzipSync('{"n":1}\n').subarray(0, 15))).rejects.toThrow('cut short');
  });
});
