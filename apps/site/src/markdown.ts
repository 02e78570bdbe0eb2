import { slug } from 'github-slugger';
import type { MarkdownOptions, MarkdownRenderer } from 'vitepress';

/** VitePress rewrites each link's anchor by its own rules, which differ from GitHub's. This puts it back. */
function keepAnchors({ renderer: { rules } }: MarkdownRenderer): void {
  const render = rules.link_open;
  rules.link_open = (tokens, index, options, env, self) => {
    const anchor = /#.*/.exec(tokens[index]?.attrGet('href') ?? '')?.[0];
    const html = render?.(tokens, index, options, env, self) ?? self.renderToken(tokens, index, options);
    return anchor ? html.replace(/(?<=href="[^"#]*)#[^"]*/, () => anchor) : html;
  };
}

/** Vue would evaluate `{{ … }}` in inline code. */
function keepInlineCode({ renderer: { rules }, utils }: MarkdownRenderer): void {
  rules.code_inline = (tokens, index) =>
    `<code v-pre>${utils.escapeHtml(tokens[index]?.content ?? '')}</code>`;
}

/** Each page is rendered again for the search index, and colouring code is the slowest part of the build. */
function highlightOnce({ options }: MarkdownRenderer): void {
  const { highlight } = options;
  const done = new Map<string, string>();
  options.highlight = (...block) => {
    const key = JSON.stringify(block);
    const html = done.get(key) ?? highlight?.(...block) ?? '';
    done.set(key, html);
    return html;
  };
}

/** The pages are written for GitHub, and must read the same here. */
export const markdown: MarkdownOptions = {
  anchor: { slugify: (heading) => slug(heading) },
  // This would take `{ … }` at the end of a line or a cell for attributes.
  attrs: { disable: true },
  config(renderer) {
    keepAnchors(renderer);
    keepInlineCode(renderer);
    highlightOnce(renderer);
  },
};
