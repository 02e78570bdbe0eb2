import type { FacetValue, Page } from '@wherekit/core';
import { byId, element } from './dom.ts';

const MOST_SHOWN = 6;

function valueItem({ value, count }: FacetValue): HTMLElement {
  return element('dd', {}, `${value ?? 'none'} `, element('span', {}, String(count)));
}

/** Each facet's most common values, over all pages. */
export function showFacets({ facets = {} }: Page<unknown>): void {
  const counted = Object.entries(facets).filter(([, values]) => values.length > 0);
  byId('facets').hidden = counted.length === 0;
  byId('facets').replaceChildren(
    ...counted.map(([name, values]) =>
      element('div', {}, element('dt', {}, name), ...values.slice(0, MOST_SHOWN).map(valueItem)),
    ),
  );
}
