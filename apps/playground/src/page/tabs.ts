import { ORMS } from '../search/outputs.ts';
import { byId, element } from './dom.ts';
import { TABS, type Tab } from './state.ts';

export function tabs(onPick: (tab: Tab) => void): (current: Tab) => void {
  const buttons = TABS.map((tab, index) => {
    const button = element('button', { id: `tab-${tab}`, role: 'tab', onclick: () => onPick(tab) }, tab);
    button.setAttribute('aria-controls', 'panel');
    button.onkeydown = (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % TABS.length, Home: 0, End: -1 }[
        event.key
      ];
      if (target === undefined) return;
      event.preventDefault();
      buttons.at(target)?.focus();
      buttons.at(target)?.click();
    };
    return button;
  });
  byId('tabs').append(...buttons);

  return (current) => {
    for (const button of buttons) {
      const isCurrent = button.id === `tab-${current}`;
      button.ariaSelected = String(isCurrent);
      button.tabIndex = isCurrent ? 0 : -1;
    }
    byId('panel').setAttribute('aria-labelledby', `tab-${current}`);
    byId('output').hidden = current === 'Schema';
    byId('schema-panel').hidden = current !== 'Schema';
    byId('dialects').hidden = current === 'Mongoose' || !ORMS.some((orm) => orm === current);
  };
}
