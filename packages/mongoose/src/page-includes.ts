import { loadIncludes, type Projection } from '@wherekit/core/adapter';
import { noteApplied } from './applied.ts';
import { isComputed } from './derived/fields.ts';
import { computedIn } from './derived/selected.ts';
import { wholeDocuments } from './documents.ts';
import { positionsOf } from './identity.ts';
import { type Found, fetchRelated, type Level } from './include.ts';
import { ID } from './include-reads.ts';
import { type AnyQuery, copyOf, type Raw } from './internals.ts';
import { modelLayout } from './model-layout.ts';
import type { ReadContext } from './read-context.ts';
import { needsWhole } from './selection.ts';
import { jsonReader } from './shown.ts';
import type { Row } from './stretch.ts';

/** A page as it was read, and as the application's query gave it. */
interface FoundPage {
  readonly query: AnyQuery;
  readonly rows: readonly Row[];
  readonly results: readonly object[];
  readonly hasOwnSelection: boolean;
}

/** The computed fields and the includes of each result. `paths` are those that a whole document must have. */
export async function includedIn(
  { query, rows, results, hasOwnSelection }: FoundPage,
  projection: Projection,
  paths: readonly string[],
  reads: ReadContext,
): Promise<Raw[]> {
  const computes = !hasOwnSelection && projection.fields.some(isComputed);
  if (projection.includes.length === 0 && !computes) return [];
  const ids = rows.map(({ raw }) => raw[ID]);
  const raws = positionsOf(results, ids, `the model ${query.model.modelName}`).map(
    (position) => (rows[position] as Row).raw,
  );
  const isWhole = needsWhole(query);
  let documents: readonly (object | undefined)[] = isWhole ? results : [];
  // The application's selection may lack what its transform reads, or what is to be included.
  if (isWhole && hasOwnSelection) {
    const again = copyOf(query);
    noteApplied(again, { names: undefined });
    documents = await wholeDocuments(
      again,
      raws.map((raw) => raw[ID]),
      paths,
    );
  }
  const parents = raws.map((raw, index) => ({ raw, document: documents[index] }));
  const view = isWhole ? () => documents.map(jsonReader(projection.isPlain)) : undefined;
  const isLean = Boolean(query.mongooseOptions().lean);
  const levels = new Map([
    [projection, { parents, projection, view, layout: modelLayout(query.model) } as Level],
  ]);
  const page = parents.map((row) => ({ row, item: computes ? computedIn(projection, row.raw) : {} }));
  await loadIncludes<Found>(projection, page, async (include, _, path) => {
    const owners = levels.get(path.at(-1)?.projection ?? projection) as Level;
    const { related, level } = await fetchRelated(owners, include, { ...reads, isLean });
    levels.set(include.projection, level);
    return related;
  });
  return page.map(({ item }) => item);
}
