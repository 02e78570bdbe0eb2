import type { FullTextIndex } from '@wherekit/core/adapter';
import { type Fragment, list, parameter, type Source, sql } from '../../tree.ts';
import { quoted } from '../spelling.ts';
import { type FullTextRules, indexedColumns, indexName } from './full-text-rules.ts';

/** What InnoDB does not index unless it is told otherwise: words of one or two characters, and its stop words. */
const NOT_INDEXED =
  /^(?:.{1,2}|about|are|com|for|from|how|that|the|this|und|was|what|when|where|who|will|with|www)$/iu;

/** As InnoDB splits them. Every other character is left out, as some are operators and others a syntax error. */
function wordsOf(phrase: string): string[] {
  return phrase.match(/[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/gu) ?? [];
}

/** No row has a word that is not indexed, so such a word is never required. */
function termOf(phrase: string, isRequired: boolean): string[] {
  const words = wordsOf(phrase);
  if (words.length === 0) return [];
  const sign = isRequired && words.some((word) => !NOT_INDEXED.test(word)) ? '+' : '';
  return [`${sign}"${words.join(' ')}"`];
}

function against(
  index: FullTextIndex,
  phrases: readonly string[],
  source: Source,
  needsAll: boolean,
): Fragment {
  const terms = phrases.flatMap((phrase) => termOf(phrase, needsAll && phrases.length > 1));
  return sql`MATCH (${list(indexedColumns(index, source), ', ')}) AGAINST (${parameter(terms.join(' '))} IN BOOLEAN MODE)`;
}

export const mysqlFullText: FullTextRules = {
  matches: (index, phrases, source) => against(index, phrases, source, true),
  rank: (index, phrases, source) => against(index, phrases, source, false),

  create(index, table) {
    const quote = (name: string): string => quoted(name, 'mysql');
    const columns = indexedColumns(index, { alias: undefined, table }).map(({ name }) => quote(name));
    const on = table.split('.').map(quote).join('.');
    return [`CREATE FULLTEXT INDEX ${quote(indexName(table))} ON ${on} (${columns.join(', ')})`];
  },
};
