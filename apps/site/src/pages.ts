import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const DOCS: string = fileURLToPath(new URL('../../../docs', import.meta.url));

/** The playground's folder in the site. `playground.html` is the page about it. */
export const PLAYGROUND = 'play';

/** Each page's path under docs/, without `.md`. */
export function pageNames(): string[] {
  return readdirSync(DOCS, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => file.slice(0, -'.md'.length).replaceAll('\\', '/'))
    .sort((a, b) => a.localeCompare(b, 'en'));
}

export function titleOf(name: string): string {
  const title = /^# (.+)/m.exec(readFileSync(join(DOCS, `${name}.md`), 'utf8'))?.[1];
  if (!title) throw new Error(`docs/${name}.md needs a title: a line that starts with "# ".`);
  return title.replaceAll('`', '');
}
