import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMarkdownRenderer } from 'vitepress';
import { afterAll, expect, test } from 'vitest';
import { deadLinks } from '../src/links.ts';
import { markdown } from '../src/markdown.ts';
import { readOptions } from '../src/options.ts';

const folder = mkdtempSync(join(tmpdir(), 'wherekit-links-'));
mkdirSync(join(folder, 'guides'));
writeFileSync(join(folder, 'index.html'), '<h2 id="café">Café</h2>');
afterAll(() => rmSync(folder, { recursive: true }));

test('a link is dead if its file or its anchor is missing, or if it leaves the base', () => {
  const alive = ['../index.html#caf%C3%A9', '/docs/', '#here', 'https://example.com/gone', 'data:,'];
  const dead = ['../gone.html', '../index.html#gone', '#gone', '/else/index.html', '../index'];
  const links = [...alive, ...dead].map((link) => `<a href="${link}"></a>`);
  writeFileSync(join(folder, 'guides/a.html'), `<p id="here">${links.join('')}</p>`);
  expect(deadLinks(folder, '/docs/')).toEqual(dead.map((link) => `guides/a.html: ${link}`));
});

test('headings, anchors and braces come out as on GitHub', async () => {
  const renderer = await createMarkdownRenderer(folder, markdown);
  const html = renderer.render(
    '## 2. `has_key` & co.\n\n[a](#2-has_key--co) [b](b.md#2-has_key--co) `{{ x }}` {y}',
  );
  expect(html).toContain('id="2-has_key--co"');
  expect(html).toContain('<a href="#2-has_key--co">a</a> <a href="./b.html#2-has_key--co">b</a>');
  expect(html).toContain('<code v-pre>{{ x }}</code> {y}');
});

test('the base comes from the argument, or else from the variable', () => {
  expect(readOptions([], {}).base).toBe('/');
  expect(readOptions([], { SITE_BASE: 'a/b' }).base).toBe('/a/b/');
  expect(readOptions(['--base', '/c'], { SITE_BASE: 'a/b' }).base).toBe('/c/');
});

test.each([
  [['--base', 'https://example.com/'], {}, /must be a path/],
  [['--base', './'], {}, /must be a path/],
  [['--out', folder], {}, /has other files/],
  [['--serve'], { PORT: '65536' }, /PORT must be/],
])('wrong options are refused (%#)', (args, env, message) => {
  expect(() => readOptions(args, env)).toThrow(message);
});
