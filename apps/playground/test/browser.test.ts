import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Dialect, Query, Schema } from '@wherekit/core';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BROWSER_FLAGS, findBrowser } from '../../../scripts/browser.mjs';
import { compile } from '../src/orms/compile.ts';
import { DIALECTS, ORMS } from '../src/search/outputs.ts';
import { readSearch } from '../src/search/read.ts';
import { DEFAULT_SCHEMA, readSchema } from '../src/search/schema.ts';
import { SYNTAX_NAMES } from '../src/search/syntaxes.ts';
import { buildSite, type Site, serveSite } from './site.ts';

const executablePath = findBrowser();
const MARKUP = '<img src=x onerror=alert(1)>';

describe.skipIf(!executablePath)('in a browser', () => {
  let folder: string;
  let site: Site;
  let browser: Browser;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'wherekit-site-'));
    await buildSite(folder);
    site = await serveSite(folder);
    browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS });
  }, 300_000);

  afterAll(async () => {
    await browser?.close();
    site?.close();
    rmSync(folder, { recursive: true });
  });

  /** The test fails on any page error or failed request, and on any request outside the site. */
  async function visit(path: string, options: BrowserContextOptions = {}): Promise<Page> {
    const page = await browser.newPage(options);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith(site.url) || faults.push(request.url()));
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
    page.on('requestfailed', (request) => {
      // Leaving a page cancels its downloads.
      if (request.failure()?.errorText !== 'net::ERR_ABORTED') faults.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(`${site.url}${path}`);
    return page;
  }

  const open = (state: Record<string, string>, options?: BrowserContextOptions): Promise<Page> =>
    visit(`play/#${new URLSearchParams(state)}`, options);

  const textOf = (page: Page, selector: string) =>
    expect.poll(() => page.locator(selector).first().textContent(), { timeout: 15_000 });
  const BOX = '#search .cm-content';
  const FIRST_NAME = '#rows td:nth-child(2)';
  const CHOSEN = '[role=option][aria-selected]';

  test('the search of the manual finds a page, and the menu leads to the playground', async () => {
    const page = await visit('');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('Levenshtein');
    await page.locator('.VPLocalSearchBox a[href*="/meaning.html"]').first().click();
    await textOf(page, 'h1').toContain('What a filter means');
    await page.reload();
    await textOf(page, 'main').toContain('Levenshtein');
    await page.getByRole('link', { name: 'Playground', exact: true }).click();
    await textOf(page, '#total').toMatch(/^\d+ countries/);
  });

  test('the playground links to the page of the syntax in use, and to the manual', async () => {
    expect(SYNTAX_NAMES.filter((name) => !existsSync(join(folder, `syntaxes/${name}.html`)))).toEqual([]);
    const page = await open({});
    await page.selectOption('#syntax', 'agGrid');
    await page.getByRole('link', { name: 'How to write agGrid' }).click();
    await textOf(page, 'h1').toMatch(/AG ?Grid/i);
    expect(page.url()).toBe(`${site.url}syntaxes/agGrid.html`);
    await page.goBack();
    await page.getByRole('link', { name: 'Manual' }).click();
    await textOf(page, 'main').toContain('Where to start');
  });

  test('each ORM is loaded when its tab opens, and makes what it makes in Node', async () => {
    const text = `area:>12345 languages:French NOT name:"d'Ivoire"`;
    const { schema } = readSchema(DEFAULT_SCHEMA) as { schema: Schema };
    const { query } = readSearch({ syntax: 'lucene', text }, schema) as { query: Query };
    const page = await open({ q: text, tab: 'AST' });
    for (const orm of ORMS) {
      const download = page.waitForRequest(new RegExp(`/${orm.toLowerCase()}-[\\w-]{8}\\.js$`));
      await page.getByRole('tab', { name: orm }).click();
      await download;
      for (const dialect of Object.keys(DIALECTS) as Dialect[]) {
        if (orm !== 'Mongoose') await page.selectOption('#dialect', dialect);
        const output = await compile(query, orm, dialect);
        if ('error' in output) throw new Error(output.error);
        const { call, code, params } = output;
        await textOf(page, '#output').toBe(`${call}${code}${params ? `Parameters${params}` : ''}`);
      }
      await textOf(page, '#output').toContain('12345');
    }
  });

  test('a search that fails only by letter case says so, and offers one that works', async () => {
    const page = await open({ q: 'name:germany' });
    await textOf(page, '#total').toBe('0 countries');
    await textOf(page, '#case-hint').toMatch(/Ignoring case would find 1 country.*"ignoreCase": true/);
    await page.locator('#case-hint button').click();
    await textOf(page, FIRST_NAME).toBe('Germany');
    await textOf(page, '#case-hint').toBe('');
  });

  test('a query is typed and completed by keyboard, and a mistake is underlined', async () => {
    const page = await open({ q: '' });
    await textOf(page, '#total').toBe('250 countries');
    await textOf(page, 'footer').toContain('Open Database License');
    await page.getByRole('textbox', { name: 'Filter' }).focus();
    await page.keyboard.type('regi');
    await textOf(page, CHOSEN).toMatch(/^region/);
    await page.keyboard.press('Enter');
    await textOf(page, CHOSEN).toMatch(/^Africa/);
    await page.keyboard.press('Tab');
    await textOf(page, BOX).toMatch(/^region:Africa ?$/);
    await textOf(page, '#total').toBe('59 countries');
    await textOf(page, '#search .token-field').toBe('region');

    await page.keyboard.type(' aera:>5');
    await textOf(page, '#search-mistakes').toContain('Did you mean "area"?');
    await textOf(page, '#search .cm-lintRange-error').toBe('aera');
    expect(await page.isVisible('#stale')).toBe(true);
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    await textOf(page, ':focus').toBe('Large, in Europe');
  });

  test('a switch of syntax translates the query, or says that it cannot', async () => {
    const page = await open({ q: 'region:Europe landlocked:true' });
    await page.selectOption('#syntax', 'odata');
    await textOf(page, BOX).toBe("region eq 'Europe' and landlocked eq true");
    await textOf(page, '#total').toBe('15 countries');
    await page.selectOption('#syntax', 'sihl');
    await textOf(page, '#notice').toContain('not supported by the sihl syntax');
    await page.selectOption('#syntax', 'elastic');
    await textOf(page, BOX).toContain('"term"');
    await textOf(page, '#total').toBe('15 countries');
    await page.getByRole('button', { name: 'Near Berlin' }).click();
    await textOf(page, '#rows').toContain('Germany');
  });

  test('the table sorts and pages, and the URL restores everything', async () => {
    const page = await open({ syntax: 'kql', q: 'area > 1000000' });
    await page.getByRole('button', { name: 'area' }).press('Enter');
    await page.keyboard.press('Enter');
    await textOf(page, FIRST_NAME).toBe('Russia');
    await page.getByRole('button', { name: 'Next' }).click();
    await textOf(page, FIRST_NAME).toBe('Algeria');
    await page.getByRole('tab', { name: 'Knex' }).press('ArrowRight');
    await page.selectOption('#dialect', 'mysql');
    await page.reload();
    await textOf(page, BOX).toBe('area > 1000000');
    await textOf(page, '#range').toBe('11–20');
    await textOf(page, FIRST_NAME).toBe('Algeria');
    await textOf(page, '#output').toMatch(/selectFrom.*`area` > /s);
    expect(await page.inputValue('#syntax')).toBe('kql');
    await page.getByRole('button', { name: 'Previous' }).click();
    await textOf(page, FIRST_NAME).toBe('Russia');

    const outputs = {
      TypeORM: '`c`.`area` > ',
      Prisma: 'gt: 1000000',
      Mongoose: "'$gt': 1000000",
      AST: '"field": "area"',
      Request: 'sort=-area',
    };
    for (const [name, expected] of Object.entries(outputs)) {
      await page.getByRole('tab', { name }).click();
      await textOf(page, '#output').toContain(expected);
    }
  });

  test('facets follow the search, and a computed field is filtered, shown and counted', async () => {
    const page = await open({ q: 'neighbours:>=10', sort: '-neighbours' });
    await textOf(page, '#total').toBe('3 countries');
    await textOf(page, '#rows tbody tr').toMatch(/^CHNChina16/);
    const valuesOf = (name: string) =>
      expect.poll(() => page.locator(`#facets div:has(dt:text-is("${name}")) dd`).allTextContents());
    await valuesOf('region').toEqual(['Americas 1', 'Asia 1', 'Europe 1']);
    await valuesOf('neighbours').toEqual(['10 1', '14 1', '16 1']);
    await page.locator(BOX).press('End');
    await page.keyboard.insertText(' region:Europe');
    await valuesOf('languages').toEqual(['Russian 1']);
  });

  test('the schema is edited, shows its mistakes, and is kept in the URL', async () => {
    const page = await open({ q: 'size:>10000000', tab: 'Schema' });
    const replaceArea = async (definition: string): Promise<void> => {
      await page.getByRole('textbox', { name: 'Schema' }).press('ControlOrMeta+a');
      await page.keyboard.insertText(
        JSON.stringify(JSON.parse(DEFAULT_SCHEMA)).replace('"float?"', definition),
      );
    };
    await textOf(page, '#search-mistakes').toContain('Unknown field "size"');
    await replaceArea('"flaot"');
    await textOf(page, '#schema-mistakes').toContain('countries.fields.area');
    await textOf(page, '#schema .cm-lintRange-error').toBe('"area"');
    await replaceArea('{ "type": "float?", "aliases": ["size"] }');
    await textOf(page, '#total').toBe('2 countries');
    await page.reload();
    await textOf(page, '#total').toBe('2 countries');
    await page.getByRole('button', { name: 'Reset' }).click();
    await textOf(page, '#search-mistakes').toContain('Unknown field "size"');
  });

  test('markup in a query, a schema or a row stays text', async () => {
    const page = await open({
      q: `name:"${MARKUP}"`,
      schema: DEFAULT_SCHEMA.replace('"Oceania"', `"Oceania", "${MARKUP}"`),
    });
    // No real country has markup in its name, so one is renamed in the bundle.
    await page.route('**/*.js', async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).replaceAll('Afghanistan', MARKUP) });
    });
    await page.reload();
    await textOf(page, FIRST_NAME).toBe(MARKUP);
    await textOf(page, '#output').toContain(MARKUP);
    expect(await page.locator('img[src=x]').count()).toBe(0);
    await page.locator(BOX).press('End');
    await page.keyboard.type(' region:');
    await textOf(page, '[role=listbox]').toContain(MARKUP);
    expect(await page.locator('img[src=x]').count()).toBe(0);
    await page.keyboard.insertText('"<b>x</b>"');
    await textOf(page, '#search-mistakes').toContain('<b>x</b>');
    expect(await page.locator('img[src=x], b').count()).toBe(0);
  });

  test.each([
    ['light', 1440, { tab: 'Knex' }],
    ['dark', 1440, { tab: 'Schema', schema: '{ "countries": 1 }' }],
    ['light', 360, { tab: 'Schema', q: 'nmae:x' }],
    ['dark', 360, { tab: 'Prisma' }],
  ] as const)(
    'axe finds nothing serious, and nothing overflows: %s, %i px',
    async (colorScheme, width, state) => {
      const page = await open(state, { colorScheme, viewport: { width, height: 900 } });
      await page
        .locator(state.tab === 'Schema' ? '#schema .cm-line' : '#output pre')
        .first()
        .waitFor();
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate<axe.AxeResults>('axe.run()');
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
      expect(passes.map(({ id }) => id)).toContain('color-contrast');
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
    },
  );
});
