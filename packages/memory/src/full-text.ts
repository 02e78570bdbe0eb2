// Memory has no index and no dictionary. It finds whole words, ignoring case and accents.
import { type FullTextCondition, foldAccents, tokensOf, unsupported } from '@wherekit/core/adapter';
import type { Row, RowTest } from './rows.ts';

/** The words, with a space before, between and after them. */
function spaced(text: string): string {
  return ` ${tokensOf(foldAccents(text.normalize())).join(' ')} `;
}

/** Gives, for each phrase that has a word, how often a row holds it. */
function counter({ field, phrases }: FullTextCondition): (row: unknown) => number[] {
  const { fields } = field.fullText;
  if (fields.length === 0) throw unsupported('A full-text search with no default field of text', 'memory');
  const wanted = phrases.map(spaced).filter((phrase) => phrase.trim() !== '');
  return (row) => {
    const values = fields.map(({ property }) => (row as Row)[property]);
    const text = values.map((value) => (typeof value === 'string' ? spaced(value) : '')).join('|');
    return wanted.map((phrase) => occurrences(phrase, text));
  };
}

function occurrences(phrase: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(phrase); at >= 0; at = text.indexOf(phrase, at + 1)) count++;
  return count;
}

export function fullTextTest(search: FullTextCondition): RowTest {
  const countsIn = counter(search);
  return (row) => {
    const counts = countsIn(row);
    return counts.length > 0 && !counts.includes(0);
  };
}

export function rankReader(search: FullTextCondition): (row: unknown) => number {
  const countsIn = counter(search);
  return (row) => countsIn(row).reduce((sum, count) => sum + count, 0);
}
