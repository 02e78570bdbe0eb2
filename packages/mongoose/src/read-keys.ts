import type { Condition, Value } from '@wherekit/core/adapter';
import { execWith } from './internals.ts';
import { type KeyFields, keyPath, keysOf } from './links.ts';
import { modelLayout } from './model-layout.ts';
import { commonOptions } from './options.ts';
import { countRead, type ReadContext } from './read-context.ts';
import type { AnyModel } from './related-model.ts';
import { SealedFilter } from './sealed.ts';
import { valueAt } from './values.ts';
import { filterFor } from './where.ts';

/** For each document that meets `where`, the keys on each of the sides. */
export async function readKeys(
  model: AnyModel,
  where: Condition,
  sides: readonly KeyFields[],
  reads: ReadContext,
): Promise<Value[][][]> {
  if (where.kind === 'constant' && !where.value) return [];
  const layout = modelLayout(model);
  const paths = sides.map((fields) => fields.map((field) => keyPath(field, layout)));
  const projection = Object.fromEntries(paths.flat().map((path) => [path, 1]));
  const limit = reads.maxRows - reads.rowsRead + 1;
  const query = model
    .find({}, projection, reads.options)
    .and([new SealedFilter(filterFor(where, layout)) as object])
    .limit(limit)
    .lean();
  // A limit or a selection from the model's middleware would lose keys.
  const documents = (await execWith(query, async (find) =>
    (
      await find.collection.find(find.filter, {
        batchSize: limit + 1,
        ...commonOptions(find),
        projection,
        limit,
      })
    ).toArray(),
  )) as unknown[];
  countRead(documents.length, reads);
  return documents.map((document) =>
    sides.map((fields, index) =>
      keysOf(
        paths[index]?.map((path) => valueAt(document, path)),
        fields,
      ),
    ),
  );
}
