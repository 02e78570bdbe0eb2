import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from 'htmlparser2';

const ORIGIN = 'https://site.invalid';

interface Page {
  readonly ids: Set<string>;
  readonly links: Set<string>;
}

function readPage(path: string): Page {
  const page: Page = { ids: new Set(), links: new Set() };
  new Parser({
    onattribute(name, value) {
      if (name === 'id') page.ids.add(value);
      if (name === 'href' || name === 'src') page.links.add(value);
    },
  }).end(readFileSync(path, 'utf8'));
  return page;
}

/** Each link in a built site that leads to no file or no anchor, as `page: link`. Other sites are not visited. */
export function deadLinks(folder: string, base: string): string[] {
  const files = new Set(
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll('\\', '/')),
  );
  const pages = new Map(
    [...files].filter((file) => file.endsWith('.html')).map((file) => [file, readPage(join(folder, file))]),
  );
  const isDead = (link: string, from: string): boolean => {
    const { origin, pathname, hash } = new URL(link, `${ORIGIN}${base}${from}`);
    if (origin !== ORIGIN) return false;
    const file = decodeURIComponent(pathname.replace(/\/$/, '/index.html').slice(base.length));
    if (!pathname.startsWith(base) || !files.has(file)) return true;
    return hash !== '' && !pages.get(file)?.ids.has(decodeURIComponent(hash.slice(1)));
  };
  return [...pages].flatMap(([file, { links }]) =>
    [...links].filter((link) => isDead(link, file)).map((link) => `${file}: ${link}`),
  );
}
