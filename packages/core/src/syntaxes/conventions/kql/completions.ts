import { colonOffers } from '../../../suggest/colon-offers.ts';
import type { Completer } from '../../../suggest/completer.ts';
import { KQL } from './id.ts';

export const kqlCompleter: Completer = {
  id: KQL,
  nameCharacters: '.',
  offers: colonOffers({ and: 'and', or: 'or', not: 'not', colon: ': ' }),
};
