import { defineSchema } from '@wherekit/core';
import type { Condition } from '@wherekit/core/adapter';
import { describe, expect, test } from 'vitest';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { field, queryOf, usePrisma, withProducts } from './fixture.ts';

const named = (...names: string[]) => withProducts(names.map((name) => ({ name })));
const keepingCase = (pattern: string): Condition => ({
  kind: 'like',
  field: field('name'),
  pattern,
  ignoreCase: false,
  negated: false,
});

describe.each(availableDialects())('text on %s', (dialect) => {
  const db = usePrisma(dialect);

  test('a pattern matches the whole text, though Prisma leaves an end open', async () => {
    await db.load(named('ab', 'axb', 'axbx', 'aba', 'a', 'abab', 'a\nb', ''));
    await db.splits('name:a?b', [2, 7]);
    await db.splits('name:a*b', [1, 2, 6, 7]);
    await db.splits('name:ab*ba', []);
    await db.splits('name:a*b*b', [6]);
    await db.splits('name:*b?', [3, 4]);
    await db.splits(keepingCase('a_b'), [2, 7]);
    await db.splits(keepingCase('a%a'), [4]);
    await db.splits(keepingCase(''), [8]);
  });

  test('%, _ and \\ are ordinary at the start of a text', async () => {
    await db.load(named('100% off', '1000 off', 'Snake_case', 'snake-case', 'a\\b', 'ab', '100%'));
    await db.splits('name:100%*', [1, 7]);
    await db.splits('name:100%*off', [1]);
    await db.splits('name:snake_*', [3]);
    await db.splits('name:*\\\\*', [5]);
    await db.splits('name:a\\\\*', [5]);
  });

  test('further in, they are escaped, or refused where nothing can be', async () => {
    await db.load(named('a 100% b', 'a 1000 b'));
    if (dialect === 'sqlite') db.refuses('name:*100%*', /"%" or "_"/);
    else await db.splits('name:*100%*', [1]);
  });

  test('equality that ignores case has no live wildcard', async () => {
    const emails = ['A_b@x.de', 'axb@x.de', 'a_b@x.dex', 'é_@x.de', 'éx@x.de', null];
    await db.load(withProducts(emails.map((supplierEmail) => ({ supplierEmail }))));
    await db.splits('supplierEmail:"a_B@x.de"', [1]);
    await db.splits('supplierEmail:"É_@x.de"', [4]);
    await db.splits('supplierEmail:"%"', []);
  });

  test('trailing spaces count', async () => {
    await db.load(named('a', 'a ', 'a  ', '', ' '));
    await db.splits('name:a', [1]);
    await db.splits('name:("a " OR "")', [2, 4]);
  });

  test('a regex that patterns can say is run, and another is refused', async () => {
    await db.load(named('12', '123', '1.3', 'x13', '1\n3', '1 (2)'));
    await db.splits('name:/^1.3$/', [2, 3, 5]);
    await db.splits('name:/1\\.3|^12$/', [1, 3]);
    await db.splits('name:/^\\d{2}$/', [1]);
    await db.splits('name:/^1( \\(.+\\)|[2-4])3?$/', [1, 2, 6]);
    await db.splits('name:/X1/i', [4]);
    await db.splits('name:/^1\\s/', [5, 6]);
    if (dialect === 'postgres') await db.splits('name:/X1/', []);
    else db.refuses('name:/X1/', /keeps letter case/);
    for (const regex of ['^\\d+$', '[^a]', '\\w\\w', 'a^b', '\\d{3}'])
      db.refuses(`name:/${regex}/`, /regular expression/);
  });

  test('a fuzzy term is compared with the whole text', async () => {
    await db.load(named('lamp', 'LAMPS', 'amp', 'lump', 'lmap', 'la', 'l', ''));
    await db.splits('name:lamp~1', [1, 2, 3, 4]);
    await db.splits('name:lamp~2', [1, 2, 3, 4, 5, 6]);
    await db.splits('name:x~2', [6, 7, 8]);
    db.refuses('description:lamp~1', /Fuzzy/);
    db.refuses('name:abcdefghijklmnopqrstuvwxyz~2', /Fuzzy/);
    db.refuses('description:"a b"~1', /Proximity/);
  });

  test('rewrites cannot multiply without bound', () => {
    db.refuses(Array.from({ length: 30 }, (_, i) => `name:/${i}\\d\\d/`).join(' OR '), /this many patterns/);
  });
});

describe.each([
  ['sqlite', {}],
  ['postgres', { locale: 'C' }],
] as const)('letters beyond ASCII on %s %o', (dialect, options) => {
  const db = usePrisma(dialect, options);

  test('match in either case, and never without their accents', async () => {
    await db.load(named('Чайник', 'мой чАЙник', 'ч а й', 'CAFÉ', 'cafe', 'Электрический чайник'));
    await db.splits('name:ЧАЙ*', [1]);
    await db.splits('name:*чай*', [1, 2, 6]);
    await db.splits('name:*Fé', [4]);
    await db.splits('name:эЛЕКТРИЧЕСКИЙ*НИК', [6]);
    await db.splits('name:чайнек~1', [1]);
  });
});

describe('on SQLite', () => {
  const db = usePrisma('sqlite');

  test('a prefix keeps its case, and the rest of a pattern cannot', async () => {
    await db.load(named('Ab', 'ab', 'AB', '\u{10ffff}a', '\ud7ffa', '\ue000'));
    await db.splits(keepingCase('Ab%'), [1]);
    await db.splits(keepingCase('\u{10ffff}%'), [4]);
    await db.splits(keepingCase('\ud7ff%'), [5]);
    await db.splits(keepingCase('%B'), [1, 2, 3]);
    db.refuses('name:/B$/', /regular expression/);
  });

  test('a long word beyond ASCII is refused, unless the schema leaves case to the database', async () => {
    await db.load(named('электрический', 'Электрический'));
    db.refuses('name:*электрический*', /Ignoring the case/);
    const schema = defineSchema({
      name: 'products',
      collation: 'database',
      fields: { id: 'integer', name: 'text' },
    });
    await db.splits(queryOf('name:*электрический*', schema), [1]);
  });
});

describe('on citext and a native enum', () => {
  const db = usePrisma('postgres', { citext: true, nativeEnum: true });

  test('equality keeps case', async () => {
    await db.load(withProducts([{ name: 'a%' }, { name: 'A%', status: 'pending' }, { name: 'b' }]));
    expect(await db.rows({ name: 'a%' })).toEqual([1, 2]);
    await db.splits('name:("a%" OR B)', [1]);
    await db.splits(keepingCase('A%'), [2]);
    await db.splits('status:pending', [2]);
  });
});
