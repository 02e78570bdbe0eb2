import type { DefaultTheme, Plugin, UserConfig } from 'vitepress';
import { markdown } from './markdown.ts';
import { DOCS, PLAYGROUND } from './pages.ts';
import { sidebar } from './sidebar.ts';

/** Each page becomes a module that imports Vue, which cannot be found from docs/. Node finds it from here. */
const vueFromHere: Plugin = {
  name: 'vue-from-here',
  enforce: 'pre',
  resolveId: (id, _importer, { ssr }) =>
    ssr && (id === 'vue' || id === 'vue/server-renderer') ? { id, external: true } : undefined,
};

export const config: UserConfig<DefaultTheme.Config> = {
  title: 'wherekit',
  description: 'Any filter syntax in, any ORM out, the same rows everywhere',
  lang: 'en-GB',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  srcDir: DOCS,
  // links.ts checks the built pages, anchors included, and lists every dead link at once.
  ignoreDeadLinks: true,
  // The sidebar is then downloaded once, and not with each page.
  metaChunk: true,
  markdown,
  themeConfig: {
    nav: [
      { text: 'Install', link: '/install' },
      { text: 'Syntaxes', link: '/syntaxes' },
      // The target keeps VitePress's router from looking for a page of its own.
      { text: 'Playground', link: `/${PLAYGROUND}/`, target: '_self' },
    ],
    sidebar: sidebar(),
    search: { provider: 'local' },
  },
  vite: {
    plugins: [vueFromHere],
    // The search index is one large file, loaded when the search opens.
    build: { chunkSizeWarningLimit: 2000 },
  },
};
