import { EXAMPLES } from '../search/examples.ts';
import type { Typed } from '../search/read.ts';
import { FAMILIES, familyOf, SYNTAX_NAMES, type SyntaxName } from '../search/syntaxes.ts';
import { byId, element } from './dom.ts';

export function syntaxPicker(
  onPick: (name: SyntaxName) => void,
  onExample: (text: string) => void,
): (typed: Typed) => void {
  const select = byId<HTMLSelectElement>('syntax');
  for (const label of FAMILIES) {
    const names = SYNTAX_NAMES.filter((name) => familyOf(name) === label);
    select.append(element('optgroup', { label }, ...names.map((name) => new Option(name))));
  }
  select.onchange = () => onPick(select.value as SyntaxName);

  let listed: SyntaxName | undefined;
  let buttons: HTMLButtonElement[] = [];
  return ({ syntax, text }) => {
    select.value = syntax;
    if (listed !== syntax) {
      listed = syntax;
      const link = byId<HTMLAnchorElement>('syntax-page');
      link.href = `../syntaxes/${syntax}.html`;
      link.textContent = `How to write ${syntax}`;
      buttons = EXAMPLES[syntax].map((example) =>
        element('button', { value: example.text, onclick: () => onExample(example.text) }, example.title),
      );
      byId('examples').replaceChildren(...buttons);
    }
    for (const button of buttons) button.ariaCurrent = String(button.value === text);
  };
}
