import type { DefaultTheme } from 'vitepress';
import { pageNames, titleOf } from './pages.ts';

const ORMS = ['knex', 'kysely', 'drizzle', 'typeorm', 'sequelize', 'objection', 'prisma', 'mongoose'];
const GUIDES = [
  'search-box',
  'data-grid',
  'tenants',
  'facets',
  'indexes',
  'nestjs',
  'from-nestjs-paginate',
  'from-hand-written',
];

function readingOrder(names: readonly string[]): Record<string, string[]> {
  return {
    Start: ['index', 'install', 'terms', 'playground'],
    'Quick starts': ORMS.map((orm) => `quick-start/${orm}`),
    Guides: [...GUIDES.map((guide) => `guides/${guide}`), 'recipes'],
    ORMs: ['sql', ...ORMS.flatMap((orm) => (orm === 'prisma' ? [orm, 'prisma-exact'] : orm)), 'memory'],
    Reference: [
      'schemas',
      'meaning',
      'paging',
      'errors',
      'security',
      'computed',
      'named-filters',
      'search-box',
      'facets',
      'indexes',
      'ag-grid',
      'grids',
      'admin-panels',
      'nestjs',
      'builder',
      'completions',
      'cli',
      'server',
    ],
    Syntaxes: [
      'syntaxes',
      'searching',
      'house-conventions',
      'originals',
      ...names.filter((name) => name.startsWith('syntaxes/')),
    ],
    About: ['support', 'versions', 'performance', 'architecture'],
  };
}

function item(name: string): DefaultTheme.SidebarItem {
  // VitePress reads the text as HTML.
  const text = titleOf(name).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return name === 'index' ? { text: 'Introduction', link: '/' } : { text, link: `/${name}` };
}

export function sidebar(): DefaultTheme.SidebarItem[] {
  const names = pageNames();
  const groups = readingOrder(names);
  const listed = Object.values(groups).flat();
  const unlisted = names.filter((name) => !listed.includes(name));
  if (unlisted.length > 0)
    throw new Error(`Give these pages a place in apps/site/src/sidebar.ts: ${unlisted.join(', ')}.`);
  return Object.entries(groups).map(([text, pages], index) => ({
    text,
    // The group of the page in view opens by itself.
    collapsed: index > 1,
    items: pages.map(item),
  }));
}
