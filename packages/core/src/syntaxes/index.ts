export { lucene } from './expressions/lucene.ts';
