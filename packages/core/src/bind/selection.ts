import { quote, Refusal } from '../errors/refusal.ts';
import type { Condition } from '../query/condition.ts';
import { includeName, perParentInclude } from '../query/per-parent.ts';
import type { Include, Query } from '../query/query.ts';
import { unpagedQuery } from '../query/unpaged.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Relation, Schema, Target } from '../schema/schema.ts';
import { selectableNames } from '../schema/selectable.ts';
import type { Given, IncludedRows, ListRequest } from '../syntaxes/context.ts';
import { checkSize } from './bind.ts';
import { bindIncludedRows, type SelectionContext } from './included-rows.ts';

/** What is asked for of one schema's rows. */
interface Selection {
  readonly schema: Schema;
  readonly fields: Set<string>;
  /** By their names in an item. */
  readonly relations: Map<string, Selection & { readonly relation: Relation }>;
  readonly rows: Given<IncludedRows>[];
}

// Each include is a query of its own when it is loaded.
const MOST_INCLUDES = 32;

function emptySelection(schema: Schema): Selection {
  return { schema, fields: new Set(), relations: new Map(), rows: [] };
}

/** Checks `fields` and `include`. A field of a relation (`brand.name`) includes that relation. */
export function bindSelection(
  request: ListRequest,
  filter: Condition,
  context: SelectionContext,
): Pick<Query, 'fields' | 'include'> {
  const { binding } = context;
  const { schema, report } = binding;
  const root = emptySelection(schema);
  let includes = 0;

  function reach(hops: readonly Relation[], copies?: readonly number[]): Selection {
    report.limit('relations', hops.length);
    return hops.reduce((wanted: Selection, hop, index) => {
      const name = includeName(hop.ref.name, copies?.[index] ?? 0);
      if (!wanted.relations.has(name)) {
        if (++includes > MOST_INCLUDES)
          report.stop(new Refusal('limit_exceeded', `At most ${MOST_INCLUDES} relations can be included.`));
        wanted.relations.set(name, { ...emptySelection(hop.schema), relation: hop });
      }
      return wanted.relations.get(name) as Selection;
    }, root);
  }

  function add({ value, param, copies }: Given<string>, isInclude: boolean): Selection | undefined {
    report.param = param;
    const isEvery = value === '*' || value.endsWith('.*');
    const name = isEvery ? value.slice(0, -2) : value;
    const target: Target | Refusal | undefined = value === '*' ? undefined : resolveName(schema, name, false);
    if (target instanceof Refusal) return report.add(target);
    if (target && (target.count || (target.field && (isInclude || isEvery)))) {
      const message = isInclude
        ? `${quote(name)} is not a relation, so it cannot be included.`
        : `${quote(value)} cannot be selected.`;
      return report.add(new Refusal('operator_not_allowed', message));
    }
    if (
      target?.field &&
      !selectableNames(target.hops.at(-1)?.schema ?? schema).includes(target.field.ref.name)
    ) {
      return report.add(new Refusal('operator_not_allowed', `${quote(name)} cannot be selected.`));
    }
    const hops = [...(target?.hops ?? []), ...(target?.relation ? [target.relation] : [])];
    const wanted = reach(hops, copies);
    if (target?.field) wanted.fields.add(target.field.ref.name);
    if (isEvery && !isInclude) for (const field of selectableNames(wanted.schema)) wanted.fields.add(field);
    if (isEvery && isInclude) {
      for (const { relation } of wanted.schema.names.public.exact.values())
        if (relation) reach([...hops, relation]);
    }
    return wanted;
  }

  for (const given of request.fields) add(given, false);
  for (const given of request.include) add(given, true);
  for (const given of request.includedRows ?? []) {
    const { value, param } = given;
    report.param = param;
    if (value.name.endsWith('*'))
      report.add(new Refusal('unsupported', 'A filter, order or limit needs the name of its relation.'));
    else add({ ...given, value: value.name }, true)?.rows.push(given);
  }
  report.param = undefined;
  const selection = selectionOf(root, 1, context);
  if (request.includedRows)
    checkSize({ kind: 'and', conditions: [filter, ...filtersOf(selection.include)] }, binding);
  return selection;
}

function filtersOf(includes: readonly Include[]): Condition[] {
  return includes.flatMap((each) => {
    const { filter, include } = each.perParent ?? each.query;
    return [...(filter.kind === 'constant' ? [] : [filter]), ...filtersOf(include)];
  });
}

function selectionOf(
  { fields, relations }: Selection,
  depth: number,
  context: SelectionContext,
): Pick<Query, 'fields' | 'include'> {
  const { scopes } = context;
  const include = [...relations].map(([name, wanted]): Include => {
    const { relation } = wanted;
    const withScopes = (filter: Condition): Condition => scopes.across(relation, filter);
    const { isPerParent, ...rows } = bindIncludedRows(wanted.rows, relation, depth, context);
    const query = {
      ...unpagedQuery(relation.schema, rows.filter, withScopes, (ref) => scopes.field(relation.schema, ref)),
      ...selectionOf(wanted, depth + 1, context),
      ...rows,
    };
    const { ref } = relation;
    return isPerParent ? perParentInclude(name, ref, query) : { name, relation: ref, query };
  });
  return { fields: fields.size > 0 ? [...fields] : undefined, include };
}
