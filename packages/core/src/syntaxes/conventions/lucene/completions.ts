import { colonOffers } from '../../../suggest/colon-offers.ts';
import type { Completer } from '../../../suggest/completer.ts';
import { LUCENE } from './id.ts';

export const luceneCompleter: Completer = {
  id: LUCENE,
  nameCharacters: '.',
  bracketRole: (bracket) => (bracket === '(' ? undefined : 'range'),
  offers: colonOffers({ and: 'AND', or: 'OR', not: 'NOT', colon: ':', exists: '_exists_' }),
};
