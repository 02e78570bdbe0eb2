import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { safeParse } from '@wherekit/core';
import { expect, test } from 'vitest';
import { schemas } from '../src/schemas.ts';

const ROOT = new URL('../../../', import.meta.url);
const read = (url: URL) => readFileSync(url, 'utf8');
const docs = readdirSync(new URL('docs', ROOT)).filter((name) => name.endsWith('.md'));

test('every search on the page for end users parses', () => {
  const rows = read(new URL('docs/searching.md', ROOT)).match(/^\|.*`.*/gm) ?? [];
  const searches = rows.flatMap((row) => [...row.matchAll(/`([^`]+)`/g)].map(([, search = '']) => search));
  expect(searches.length).toBeGreaterThan(30);
  expect(searches.filter((search) => !safeParse(search, schemas.products).success)).toEqual([]);
});

function anchorsOf(url: URL) {
  const headings = read(url).match(/^#+ .*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)])(
  'the links in %s lead somewhere',
  (path) => {
    const page = new URL(path, ROOT);
    const prose = read(page).replace(/```.*?```|`[^`]*`/gs, '');
    const links = [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(
      ([, link = '']) => new URL(link, page),
    );
    const broken = links.filter(
      (link) => !existsSync(link) || (link.hash && !anchorsOf(link).includes(link.hash.slice(1))),
    );
    expect(broken.map(String)).toEqual([]);
  },
);

test('the README lists every page', () => {
  const readme = read(new URL('README.md', ROOT));
  expect(docs.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});
