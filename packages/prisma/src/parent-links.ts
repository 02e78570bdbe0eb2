// Prisma counts a relation by grouping the whole related table, unless the count's own `where` names the parents.
import { type Included, linkOf } from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import { declaredField } from './declared.ts';
import type { Where } from './filter.ts';
import { storedValue } from './internals.ts';
import type { Level } from './levels.ts';
import { oppositeOf } from './schema/data-model.ts';

/** Prisma reads these without loss, so it can send them back. */
const EXACT_TYPES = ['Int', 'BigInt', 'String'];

/** Tests that hold of every row that is related to these parents, and that an index on the link serves. */
export function linksToParents(
  { source, path }: Level,
  { relation }: Included,
  parents: readonly Row[],
): Where[] {
  const names = path.flatMap((step) => [step.relation.property, ...(step.farSide ? [step.farSide] : [])]);
  const declared = declaredField(source.model, [...names, relation.property]);
  const related = declared?.data.models.get(declared.field.type);
  const opposite = declared && related && oppositeOf(declared.field, declared.owner, related);
  if (!declared || !opposite) return [];
  const parent = declared.owner;
  const { fields, references = parent.key } = opposite.relation;
  const selected = linkOf(relation).from.map(({ property }) => property);
  // The rest is left for the keys of the page's rows, and for scopes.
  const most = source.settings.rules.limits.parameters / 4 / references.length;
  return references.flatMap<Where>((name, index) => {
    const isExact = parent.fields.some((field) => field.name === name && EXACT_TYPES.includes(field.type));
    if (!isExact || !selected.includes(name)) return [];
    const values = [...new Set(parents.flatMap((row) => storedValue(row, name) ?? []))];
    if (values.length > most) return [];
    const link = fields?.[index];
    return link ? { [link]: { in: values } } : { [opposite.name]: { some: { [name]: { in: values } } } };
  });
}
