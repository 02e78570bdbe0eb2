import type { Projection } from '@wherekit/core/adapter';
import { positionsOf } from './identity.ts';
import { type AnyQuery, dropPopulate, type Raw } from './internals.ts';
import { valuesIn } from './items.ts';
import { modelLayout } from './model-layout.ts';
import { itemWith, withoutHidden } from './plain.ts';
import { membersOf, needsWhole } from './selection.ts';
import { jsonReader } from './shown.ts';
import { valueAt } from './values.ts';

/** Gives the plain item of each of the query's results. */
export type PlainReading = (results: readonly object[]) => Raw[];

/** Takes the stored values out of a page's documents, before Mongoose and the application's hooks change those. */
export function plainReading(
  query: AnyQuery,
  documents: readonly Raw[],
  projection: Projection,
): PlainReading {
  // Middleware may have added a `populate`, which would put a document in the place of a key.
  dropPopulate(query);
  const members = membersOf(projection.query, modelLayout(query.model));
  const ids = documents.map(({ _id }) => _id);
  const items = documents.map((document) =>
    itemWith(
      projection,
      members.map(([, path]) => valueAt(document, path)),
    ),
  );
  if (!needsWhole(query)) return () => items;
  const jsonOf = jsonReader(true);
  return (results) =>
    positionsOf(results, ids, `the model ${query.model.modelName}`).map((position, index) =>
      withoutHidden(projection, items[position] as Raw, valuesIn(jsonOf(results[index]), members)),
    );
}
