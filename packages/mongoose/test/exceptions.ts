import type { KnownException } from '../../testkit/src/backend.ts';
import type { Relations } from './models.ts';

function refused(reason: string, ...ids: string[]): KnownException[] {
  return ids.map((id) => ({
    id,
    outcome: 'refused',
    reason: `${reason} Only applySearch refuses: paginate sorts in a pipeline.`,
  }));
}

/** Every case that Mongoose does not get right. */
export function exceptionsOf(relations: Relations): KnownException[] {
  return [
    ...refused(
      'A find takes a missing value for the least.',
      'requests-8',
      'syntax-postgrest-11',
      'syntax-theApi-9',
    ),
    ...refused(
      'A find cannot sort by a count, a score, a distance or a value of one type inside JSON.',
      ...['requests-13', 'requests-14', 'requests-16', 'syntax-elastic-6', 'originals-21'],
    ),
    ...refused(
      'A find cannot sort by a computed field, by a list of values or ignoring case.',
      ...['features-5', 'features-13', 'features-31', 'features-32'],
    ),
    ...(relations === 'references'
      ? refused('A find cannot sort by another collection.', 'requests-12')
      : []),
  ];
}
