// `groupBy` takes a model's own columns, and groups and sorts them as the database does.
import type { FacetValue } from '@wherekit/core';
import {
  ALWAYS,
  type FacetGroup,
  type FacetPlan,
  type FieldRef,
  finishFacet,
  makeItem,
} from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import { refusal } from './context.ts';
import { declaredField } from './declared.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import { resolveFineTimes } from './fine-times.ts';
import { lossesOf } from './losses.ts';
import { holdsWholeMilliseconds } from './milliseconds.ts';
import { converterFor } from './plain-items.ts';
import { groupRows } from './reads.ts';
import { filteredWhere, type PageSource } from './source.ts';

/**
 * Where the database has its own order of values, all that tie at the limit must be read. So many more groups are
 * tried, in turn.
 */
const MARGINS = [400, 10_000];

const EXACT_COLLATION = / collate \w+_(?:0900|nopad)_bin$/;

/** Whether the database takes two texts for equal only if they are the same. */
function groupsTextExactly(field: FieldRef, { model, settings: { rules } }: PageSource): boolean {
  const { native = '', property, collation, type } = field;
  if (collation === 'database' || rules.text.equalsMayIgnore === 'nothing') return true;
  const declared = declaredField(model, [property])?.field;
  if (type === 'enum' && declared?.type !== 'String') return true;
  if (rules.text.equalsMayIgnore === 'trailingSpaces') return EXACT_COLLATION.test(native);
  if (native !== '') return !nativeTypeOf(field, rules)?.sortsFolded;
  return declared !== undefined && declared.nativeType !== 'Citext';
}

/** Why `groupBy` cannot count this facet exactly. */
export function obstacleTo({ via, field }: FacetPlan, source: PageSource): string | undefined {
  const { rules } = source.settings;
  if (via.length > 0) return 'is in a relation';
  if (field.derived) return 'is computed';
  if (field.array) return 'is an array';
  if (field.path.length > 0) return 'is in JSON';
  if (nativeTypeOf(field, rules)?.isOpaque) return `is ${field.native}`;
  if (lossesOf(field, rules).length > 0 && !holdsWholeMilliseconds(field)) return 'Prisma may read rounded';
  const isText = field.type === 'text' || field.type === 'enum';
  return isText && !groupsTextExactly(field, source) ? 'is grouped by its collation' : undefined;
}

function isInOurOrder({ type }: FieldRef, { settings: { rules } }: PageSource): boolean {
  if (type === 'text') return rules.text.ordersByCodePoint;
  return type === 'integer' || type === 'bigint' || type === 'float' || type === 'decimal';
}

export function checkFacet(plan: FacetPlan, source: PageSource): void {
  const obstacle = obstacleTo(plan, source);
  if (obstacle) throw refusal(`The facet "${plan.name}", which ${obstacle},`, source.settings.rules);
}

/** The most common values. Ties are in the database's order, and there may be several for one of our values. */
async function readGroups(
  { field }: FacetPlan,
  counted: FieldRef | undefined,
  take: number,
  source: PageSource,
): Promise<FacetGroup[]> {
  const { property, nullable } = field;
  const rows = await groupRows(source, {
    by: [property],
    where: filteredWhere(source, ALWAYS),
    _count: { _all: true },
    orderBy: [
      ...(counted ? [{ _count: { [counted.property]: 'desc' } }] : []),
      { [property]: nullable ? { sort: 'asc', nulls: 'last' } : 'asc' },
    ],
    take: Math.min(take, 2 ** 31 - 1),
  });
  const convert = converterFor(field, source.settings.rules);
  return rows.map((row) => {
    const { [field.name]: plain } = makeItem({ fields: [field], isPlain: true }, () => row[property]);
    return {
      value: convert && plain !== null ? convert(plain) : plain,
      count: Number((row._count as Row)._all),
    };
  });
}

export async function countFacet(plan: FacetPlan, given: PageSource): Promise<FacetValue[]> {
  const { query, field, limit, name } = plan;
  const source = { ...given, query: { ...query, where: await resolveFineTimes(query.where, given) } };
  // Prisma sorts only by the count of a column, which must have a value in every row.
  const counted = [field, ...query.schema.key].find((each) => !each.nullable);
  if (counted && isInOurOrder(field, source))
    return finishFacet(plan, await readGroups(plan, counted, limit, source));
  for (const margin of MARGINS) {
    const groups = await readGroups(plan, counted, limit + margin, source);
    const values = finishFacet(plan, groups);
    const isWhole = groups.length < limit + margin;
    if (isWhole || (counted && groups.at(-1)?.count !== values.at(-1)?.count)) return values;
  }
  throw refusal(`The facet "${name}", in which over ${MARGINS.at(-1)} values tie,`, source.settings.rules);
}
