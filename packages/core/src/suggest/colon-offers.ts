import type { Schema } from '../schema/schema.ts';
import type { Completer } from './completer.ts';
import { namesAfter, permits, targetOf } from './names.ts';
import { joiners, keyword, type Offer, type OperatorChoices, operatorOffers, valueOffers } from './offer.ts';

// Completions that the syntaxes of the form `field:value` share.

/** The words in which such syntaxes differ. */
interface ColonWords {
  readonly and: string;
  readonly or: string;
  readonly not: string;
  /** What is inserted after a field's name. */
  readonly colon: string;
  /** A keyword that is written like a field, and whose values are the names of fields that must exist. */
  readonly exists?: string;
}

const ORDER = [
  ['gt', '>'],
  ['gte', '>='],
  ['lt', '<'],
  ['lte', '<='],
] as const;
const COMPARISONS: OperatorChoices = ORDER.map(([needs, sign]) => [needs, sign, sign]);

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

export function colonOffers({ and, or, not, colon, exists }: ColonWords): Completer['offers'] {
  return (schema, { path, role, subject, last }, typed) => {
    const about = subject ?? path;
    const target = targetOf(schema, about);
    const values = valueOffers(target, quoted, 'now');
    const isAfterValue =
      last?.kind === 'value' || last?.kind === 'string' || /^[)\]}~^]/.test(last?.text ?? '');
    if (role === 'range') return isAfterValue ? [keyword('TO')] : values;

    const needsValue = last?.kind === 'operator' && !isAfterValue;
    const listsNames = exists !== undefined && about.endsWith(exists);
    const names = listsNames
      ? nameOffers(schema, about.slice(0, -exists.length - 1), typed, '')
      : nameOffers(schema, path, typed, colon);
    if (needsValue && listsNames) return names;
    if (needsValue && last.text !== ':') return values;
    const isOrdered = !['text', 'enum'].includes(target?.field?.ref.type ?? 'text') || target?.count;
    const signs = operatorOffers(target, [...(isOrdered ? COMPARISONS : []), ['exists', '*', '*']]);
    if (needsValue) return [...values, ...signs];

    const existence = exists !== undefined && path === '' ? [keyword(exists, exists + colon)] : [];
    const start = [...(target?.relation ? [] : values), ...names, keyword(not), ...existence];
    return isAfterValue ? [...joiners(schema, and, or), ...start] : start;
  };
}
