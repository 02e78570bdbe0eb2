import type { CaseHint } from '../search/letter-case.ts';
import { byId, element } from './dom.ts';

export function showCaseHint(hint: CaseHint | undefined, onPick: (text: string) => void): void {
  const box = byId('case-hint');
  if (!hint) {
    box.replaceChildren();
    return;
  }
  const { total, text } = hint;
  const found = `${total} ${total === 1 ? 'country' : 'countries'}`;
  box.replaceChildren(element('p', {}, `Letter case counts here. Ignoring case would find ${found}.`));
  if (text !== undefined) {
    const button = element('button', { onclick: () => onPick(text) }, element('code', {}, text));
    box.append(element('p', {}, 'To ignore it in this search, write ', button));
  }
  const option = element('code', {}, '{ "type": "text", "ignoreCase": true }');
  box.append(
    element('p', {}, 'To ignore it in every search, give the field this option in the Schema tab: ', option),
  );
}
