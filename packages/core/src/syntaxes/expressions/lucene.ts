import type { Syntax } from '../syntax.ts';
import { readLucene } from './lucene-reader.ts';

export function lucene({ defaultOperator = 'and' }: { defaultOperator?: 'and' | 'or' } = {}): Syntax {
  return { name: 'lucene', readFilter: (text, { report }) => readLucene(text, report, defaultOperator) };
}
