import { element } from './dom.ts';

const TOKEN =
  /(?<string>'(?:[^'\\\n]|\\.)*')|(?<field>"(?:[^"\\\n]|\\.)*"|`[^`\n]*`)|(?<value>\$\d+|\?|\b(?:\d[\d.]*|true|false|null)\b)|(?<keyword>\b(?:select|from|where|and|or|not|exists|in|is|as|like|order by|limit|offset|asc|desc|nulls|first|last|collate)\b)/gi;

/** SQL, JavaScript or JSON, roughly coloured. */
export function codeBlock(code: string, className = ''): HTMLElement {
  const block = element('pre', { className });
  let done = 0;
  for (const { 0: text, index, groups = {} } of code.matchAll(TOKEN)) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    block.append(code.slice(done, index), element('span', { className: `token-${kind}` }, text));
    done = index + text.length;
  }
  block.append(code.slice(done));
  return block;
}
