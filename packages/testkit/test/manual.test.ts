import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { safeParse } from '@wherekit/core';
import { expect, test } from 'vitest';
import { schemas } from '../src/schemas.ts';

const ROOT = new URL('../../../', import.meta.url);
const read = (url: URL) => readFileSync(url, 'utf8');
const docs = readdirSync(new URL('docs', ROOT), { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.md'),
);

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

test('the README lists every page, and the page of syntaxes lists each of those', () => {
  const [readme, syntaxes] = [read(new URL('README.md', ROOT)), read(new URL('docs/syntaxes.md', ROOT))];
  const isListed = (name: string) =>
    name.startsWith('syntaxes/') ? syntaxes.includes(`(${name})`) : readme.includes(`(docs/${name})`);
  expect(docs.filter((name) => name !== 'index.md' && !isListed(name))).toEqual([]);
});

test('only the page on installing names the scoped packages', () => {
  const pages = ['README.md', ...docs.filter((name) => name !== 'install.md').map((name) => `docs/${name}`)];
  expect(pages.filter((path) => read(new URL(path, ROOT)).includes('@wherekit/'))).toEqual([]);
});
