import type { Schema } from '../schema/schema.ts';
import { namesAfter, permits, targetOf } from './names.ts';
import { joiners, keyword, type Offer, operatorOffers, type Signs, valueOffers } from './offer.ts';
import { NAMES_FOLLOW, type Place } from './place.ts';

// Lucene and KQL, which both write `field:value`.

const ORDER = [
  ['gt', '>'],
  ['gte', '>='],
  ['lt', '<'],
  ['lte', '<='],
] as const;
const COMPARISONS: Signs = ORDER.map(([needs, sign]) => [needs, sign, sign]);

function quoted(text: string): string {
  return /^(?!(?:and|or|not|to)$)\w+$/i.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function nameOffers(schema: Schema, within: string, typed: string, colon: string): Offer[] {
  return namesAfter(schema, within, typed)
    .filter(({ target }) => colon !== '' || permits(target, 'exists'))
    .map(({ name, target }) => {
      const isRelation = target.relation !== undefined && !target.count;
      const escaped = name.replace(/[^\p{L}\p{N}_.]/gu, '\\$&');
      const after = isRelation && colon !== '' ? '.' : colon;
      return { label: name, insert: escaped + after, kind: isRelation ? 'relation' : 'field' };
    });
}

export function colonOffers(schema: Schema, place: Place, typed: string, isLucene: boolean): Offer[] {
  const { path, role, subject, last } = place;
  const spelt = (word: string): string => (isLucene ? word : word.toLowerCase());
  const about = subject ?? path;
  const target = targetOf(schema, about);
  const values = valueOffers(target, quoted, 'now');
  const isAfterValue =
    last?.kind === 'value' || last?.kind === 'string' || /^[)\]}~^]/.test(last?.text ?? '');
  if (role === 'range') return isAfterValue ? [keyword('TO')] : values;

  const isAsked = last?.kind === 'operator' && !isAfterValue;
  const listsNames = isLucene && about.endsWith(NAMES_FOLLOW);
  const names = listsNames
    ? nameOffers(schema, about.slice(0, -NAMES_FOLLOW.length - 1), typed, '')
    : nameOffers(schema, path, typed, isLucene ? ':' : ': ');
  if (isAsked && listsNames) return names;
  if (isAsked && last.text !== ':') return values;
  const isOrdered = !['text', 'enum'].includes(target?.field?.ref.type ?? 'text') || target?.count;
  const signs = operatorOffers(target, [...(isOrdered ? COMPARISONS : []), ['exists', '*', '*']]);
  if (isAsked) return [...values, ...signs];

  const exists = isLucene && path === '' ? [keyword(NAMES_FOLLOW, `${NAMES_FOLLOW}:`)] : [];
  const start = [...(target?.relation ? [] : values), ...names, keyword(spelt('NOT')), ...exists];
  return isAfterValue ? [...joiners(schema, spelt('AND'), spelt('OR')), ...start] : start;
}
