// What one `$text` cannot say is read first, a phrase at a time, and becomes a condition on the documents' keys.
import { QueryError } from '@wherekit/core';
import {
  allOf,
  anyOf,
  type Condition,
  type FieldRef,
  type FullTextCondition,
  NEVER,
  negate,
  tokensOf,
  unsupported,
  type Value,
} from '@wherekit/core/adapter';
import { allMatches } from '../all-matches.ts';
import type { Raw } from '../internals.ts';
import { keysOfFew } from '../keys-in-use.ts';
import { among } from '../links.ts';
import type { ModelLayout } from '../model-layout.ts';
import { countRead, type ReadContext } from '../read-context.ts';
import { filterFor } from '../where.ts';
import { phraseOperator } from './operator.ts';

/** The index has no stop words, so such a word is looked for in the text itself. */
function asWholeWords(phrase: string, fields: readonly FieldRef[]): Condition {
  const words = tokensOf(phrase);
  return anyOf(fields.map((field) => ({ kind: 'proximity', field, negated: false, words, distance: 0 })));
}

/** The same search with no `$text`. It needs to be right only of the documents that meet `beside` and `within`. */
export async function searchByKeys(
  { field, phrases, negated }: FullTextCondition,
  beside: Condition,
  layout: ModelLayout,
  reads: ReadContext,
  within: Raw = {},
): Promise<Condition> {
  const index = field.fullText;
  if (layout.root !== '') throw unsupported('A full-text search of embedded documents', 'MongoDB');
  if (index.key.length === 0) throw unsupported('This full-text search, on a schema with no key,', 'MongoDB');
  let keys: Value[] | undefined;
  const notIndexed: string[] = [];

  /** Narrows `keys` to the documents that have the phrase, unless they are too many. */
  async function narrowBy(phrase: string): Promise<boolean> {
    const known = filterFor(keys ? among(index.key, keys, layout) : beside, layout);
    const filter = allMatches([{ ...phraseOperator(index, phrase) }, known, within]);
    const found = await keysOfFew(reads.maxRows, index.key, filter, layout, reads);
    if (found?.length === 0) notIndexed.push(phrase);
    else keys = found ?? keys;
    return found !== undefined;
  }

  // A long word is likely to be a rare one. A common word is tried again among what the others have left.
  const common: string[] = [];
  for (const phrase of phrases.toSorted((a, b) => b.length - a.length))
    if (tokensOf(phrase).length > 0 && !(await narrowBy(phrase))) common.push(phrase);
  for (const phrase of common) {
    if (keys && (await narrowBy(phrase))) continue;
    const message = `These words are in more than ${reads.maxRows} records. Narrow the search, or raise the option maxRelatedRows.`;
    throw new QueryError([{ code: 'limit_exceeded', message }]);
  }
  countRead(keys?.length ?? 0, reads);
  const found = keys
    ? allOf([
        among(index.key, keys, layout),
        ...notIndexed.map((phrase) => asWholeWords(phrase, index.fields)),
      ])
    : NEVER;
  return negated ? negate(found) : found;
}
