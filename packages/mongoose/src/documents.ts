// Whole documents for includes, read through their model so that its middleware and `toJSON` apply.
import { positionsOf, textOf } from './identity.ts';
import { type AnyQuery, dropPopulate, type Raw, runWith } from './internals.ts';
import { selectWhole } from './selection.ts';
import { documentsOf } from './stretch.ts';

/** The query's result for each id, or undefined where its middleware leaves the document out. */
export async function wholeDocuments(
  query: AnyQuery,
  ids: readonly unknown[],
  paths: readonly string[],
): Promise<(object | undefined)[]> {
  if (ids.length === 0) return [];
  selectWhole(query, paths);
  let found: unknown[] = [];
  const results = await runWith(query, async (find) => {
    // `populate` would replace a key with the related document, and so expose all of its paths.
    dropPopulate(query);
    const { _id: _shown, ...projection } = find.options.projection ?? {};
    const unique = [...new Map(ids.map((id) => [textOf(id), id])).values()];
    const documents = await documentsOf(unique, { ...find, options: { ...find.options, projection } });
    found = unique.filter((_, index) => documents[index]);
    return documents.filter((document): document is Raw => document !== undefined);
  });
  const positions = positionsOf(results, found, `the model ${query.model.modelName}`);
  const byId = new Map(positions.map((position, index) => [textOf(found[position]), results[index]]));
  return ids.map((id) => byId.get(textOf(id)));
}
