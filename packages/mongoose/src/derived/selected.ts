// The computed fields of items. They are read beside the documents, and Mongoose never sees them.
import type { Query } from '@wherekit/core';
import { type Include, makeItem, type Projection, selectedFields } from '@wherekit/core/adapter';
import { valueOrNull } from '../expression.ts';
import { fieldHasReferences } from '../has-references.ts';
import type { Raw } from '../internals.ts';
import type { ModelLayout } from '../model-layout.ts';
import type { ReadContext } from '../read-context.ts';
import { resolveReferences } from '../references.ts';
import { isComputed } from './fields.ts';
import { resolveField } from './resolve.ts';
import type { Reach } from './subtotals.ts';

const computedName = (index: number): string => `wkcomputed${index}`;

/** The expressions to read for the computed fields that a query selects. */
export async function computedExpressions(
  query: Query,
  layout: ModelLayout,
  prefix: string,
  reads: ReadContext,
  reach: Reach,
): Promise<Raw> {
  const expressions: Raw = {};
  if (!query.schema.hasDerivedFields) return expressions;
  for (const [index, field] of selectedFields(query).filter(isComputed).entries()) {
    // What the filter has read does not count against a field of the items.
    const resolving = { layout, reads: { ...reads, rowsRead: 0 }, resolve: resolveReferences };
    expressions[computedName(index)] = valueOrNull(await resolveField(field, reach, resolving), {
      layout,
      prefix,
    });
  }
  return expressions;
}

/** Whether a computed field of these documents, or of those embedded in them, needs another collection. */
export function selectsReferences(
  query: Query | undefined,
  includes: readonly Include[],
  layout: ModelLayout,
): boolean {
  const fields = query?.schema.hasDerivedFields ? selectedFields(query) : [];
  return (
    fields.some((field) => fieldHasReferences(field, layout)) ||
    includes.some(({ relation, query: inner }) => {
      const embedded = layout.embedded(relation);
      return embedded !== undefined && selectsReferences(inner, inner.include, embedded);
    })
  );
}

/** The computed members of an item, from what `computedExpressions` read. */
export function computedIn({ fields, isPlain }: Projection, raw: Raw): Raw {
  return makeItem({ fields: fields.filter(isComputed), isPlain }, (_, index) => raw[computedName(index)]);
}
