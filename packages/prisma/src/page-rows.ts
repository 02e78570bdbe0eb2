import type { PagePlan } from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import type { Where } from './filter.ts';
import { partsOf } from './parts.ts';
import { countRows, findRows } from './reads.ts';
import { filteredWhere, type PageSource } from './source.ts';

/** Reads the parts of a page in turn, until it is full. */
export async function readRows(
  plan: PagePlan,
  { select, orderBy }: { select: Row; orderBy: readonly object[] },
  source: PageSource,
): Promise<Row[]> {
  let rows: Row[] = [];
  let skip = plan.offset;
  let skippedWhole: Where | undefined;
  for await (const part of partsOf(plan, source)) {
    if (part.where.kind === 'constant' && !part.where.value) continue;
    if (skippedWhole) skip = Math.max(0, skip - (await countRows(source, skippedWhole)));
    const where = filteredWhere(source, part.where);
    const dropsFirstKey = part.isTied && source.settings.rules.sortsForTiedKey;
    const args = { select, orderBy: dropsFirstKey ? orderBy.slice(1) : orderBy };
    rows = rows.concat(await findRows(source, { ...args, where, skip, take: plan.rows - rows.length }));
    if (rows.length >= plan.rows) break;
    if (rows.length > 0) skip = 0;
    skippedWhole = skip > 0 ? where : undefined;
  }
  return rows;
}
