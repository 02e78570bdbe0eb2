import type { FullTextIndex } from '@wherekit/core/adapter';
import {
  chained,
  column,
  type Fragment,
  keyword,
  list,
  type Operand,
  parameter,
  type Source,
  sql,
} from '../../tree.ts';
import { quoted } from '../spelling.ts';
import { type FullTextRules, indexedColumns, indexName } from './full-text-rules.ts';

// Core has checked that it is a plain name.
const configuration = ({ language }: FullTextIndex): Fragment => keyword(`'${language}'`);

function vectorOf(index: FullTextIndex, source: Source): Operand {
  if (index.column !== undefined) return column(source, index.column);
  const texts = indexedColumns(index, source).map((each) => sql`coalesce(${each}, '')`);
  return sql`to_tsvector(${configuration(index)}, ${list(texts, " || ' ' || ")})`;
}

/** `phraseto_tsquery` reads no operators, so no text is an error. Both operators skip a phrase of stop words. */
function queryOf(index: FullTextIndex, phrases: readonly string[], operator: '&&' | '||'): Fragment {
  const queries = phrases.map(
    (phrase) => sql`phraseto_tsquery(${configuration(index)}, ${parameter(phrase)})`,
  );
  return chained(queries, (items) => sql`(${list(items, ` ${operator} `)})`);
}

export const postgresFullText: FullTextRules = {
  matches: (index, phrases, source) => sql`${vectorOf(index, source)} @@ ${queryOf(index, phrases, '&&')}`,

  rank: (index, phrases, source) =>
    sql`COALESCE(ts_rank(${vectorOf(index, source)}, ${queryOf(index, phrases, '||')}), 0)`,

  create(index, table) {
    const quote = (name: string): string => quoted(name, 'postgres');
    const texts = (): string[] =>
      indexedColumns(index, { alias: undefined, table }).map(({ name }) => `coalesce(${quote(name)}, '')`);
    const term =
      index.column === undefined
        ? `to_tsvector('${index.language}', ${texts().join(" || ' ' || ")})`
        : quote(index.column);
    const on = table.split('.').map(quote).join('.');
    return [`CREATE INDEX ${quote(indexName(table))} ON ${on} USING gin (${term})`];
  },
};
