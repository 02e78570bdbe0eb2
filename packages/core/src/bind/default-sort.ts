import { Refusal } from '../errors/refusal.ts';
import { throwInvalidSchema } from '../schema/checks.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Schema } from '../schema/schema.ts';
import type { Given, SortTerm } from '../syntaxes/context.ts';
import { sortTermOf } from '../syntaxes/requests/sorts.ts';

/** The comma in `distance(location,1,2)` does not end a term. */
const COMMA_OUTSIDE_BRACKETS = /,(?![^(]*\))/;

export function defaultSortOf({ definition }: Schema): Given<SortTerm>[] {
  const texts = [definition.defaultSort ?? []].flat().flatMap((text) => text.split(COMMA_OUTSIDE_BRACKETS));
  return texts.map((text) => ({ value: sortTermOf(text.trim()), param: 'sort' }));
}

export function checkDefaultSort(schema: Schema): void {
  for (const { value } of defaultSortOf(schema)) {
    const target = /^_(?:score|random)$/.test(value.name) ? undefined : resolveName(schema, value.name, true);
    if (target instanceof Refusal) throwInvalidSchema(`${schema.name}.defaultSort`, target.message);
    if (target?.hops.some((hop) => hop.ref.many))
      throwInvalidSchema(`${schema.name}.defaultSort`, 'it goes through a to-many relation.');
  }
}
