import type { Query } from '@wherekit/core';
import type { Column, Rows } from '../search/rows.ts';
import { byId, element } from './dom.ts';

function asText(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map(asText).join(', ');
  if (typeof value === 'number') return value.toLocaleString('en', { maximumFractionDigits: 2 });
  return typeof value === 'object' ? asText(Object.values(value)) : String(value);
}

function cell({ isNumber, valueOf: read }: Column, row: Record<string, unknown>): HTMLElement {
  const text = asText(read(row));
  return element('td', { className: isNumber ? 'number' : '', title: text }, text || '–');
}

function heading(
  { name, sortKey, isNumber }: Column,
  { sort: [first] }: Query,
  onSort: (sort: string) => void,
): HTMLElement {
  const made = element('th', { scope: 'col', className: isNumber ? 'number' : '' });
  if (sortKey === undefined) {
    made.append(name);
    return made;
  }
  const isSorted = first?.name === sortKey;
  if (isSorted) made.ariaSort = first.descending ? 'descending' : 'ascending';
  const next = isSorted && !first.descending ? `-${sortKey}` : sortKey;
  made.append(
    element('button', { id: `sort-${name}`, title: `Sort by ${next}`, onclick: () => onSort(next) }, name),
  );
  return made;
}

export interface TableActions {
  onSort(sort: string): void;
  onPage(offset: number): void;
}

export function showRows({ columns, page }: Rows, query: Query, { onSort, onPage }: TableActions): void {
  const { items, total = 0, offset, limit, hasNext } = page;
  const focused = document.activeElement?.id;
  byId('rows').replaceChildren(
    element('thead', {}, element('tr', {}, ...columns.map((column) => heading(column, query, onSort)))),
    element(
      'tbody',
      {},
      ...items.map((row) => element('tr', {}, ...columns.map((column) => cell(column, row)))),
    ),
  );
  if (focused?.startsWith('sort-')) document.getElementById(focused)?.focus();

  byId('total').textContent = `${total} ${total === 1 ? 'country' : 'countries'}`;
  byId('range').textContent = items.length > 0 ? `${offset + 1}–${offset + items.length}` : '';
  byId('no-rows').textContent = total > 0 ? 'This page has no rows.' : 'No country matches this filter.';
  byId('no-rows').hidden = items.length > 0;
  // `disabled` would drop the keyboard's focus on reaching the last page.
  const link = (id: string, target: number | undefined): void => {
    byId(id).ariaDisabled = String(target === undefined);
    byId(id).onclick = () => target === undefined || onPage(target);
  };
  link('previous', offset > 0 && limit > 0 ? Math.max(0, Math.min(offset, total) - limit) : undefined);
  link('next', hasNext && limit > 0 ? offset + limit : undefined);
}

/** While the search has a mistake, the last good rows stay in view. */
export function markRowsStale(isStale: boolean): void {
  byId('stale').hidden = !isStale || !byId('rows').hasChildNodes();
}
