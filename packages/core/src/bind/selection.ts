import { quote, Refusal } from '../errors/refusal.ts';
import { withKey } from '../paging/tie-break.ts';
import type { Condition } from '../query/condition.ts';
import { ALWAYS } from '../query/logic.ts';
import type { Include, Query } from '../query/query.ts';
import { unpagedQuery } from '../query/unpaged.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Relation, Schema, Target } from '../schema/schema.ts';
import { selectableNames } from '../schema/selectable.ts';
import type { Given, ListRequest } from '../syntaxes/context.ts';
import type { Binding } from './binding.ts';
import type { Scopes } from './scopes.ts';

/** What is asked for of one schema's rows. */
interface Selection {
  readonly schema: Schema;
  readonly fields: Set<string>;
  readonly relations: Map<Relation, Selection>;
}

// Each include is a query of its own when it is loaded.
const MOST_INCLUDES = 32;

function emptySelection(schema: Schema): Selection {
  return { schema, fields: new Set(), relations: new Map() };
}

/** Checks `fields` and `include`. A field of a relation (`brand.name`) includes that relation. */
export function bindSelection(
  request: ListRequest,
  binding: Binding,
  scopes: Scopes,
): Pick<Query, 'fields' | 'include'> {
  const { schema, report } = binding;
  const root = emptySelection(schema);
  let includes = 0;

  function reach(hops: readonly Relation[]): Selection {
    report.limit('relations', hops.length);
    return hops.reduce((wanted, hop) => {
      if (!wanted.relations.has(hop)) {
        if (++includes > MOST_INCLUDES)
          report.stop(new Refusal('limit_exceeded', `At most ${MOST_INCLUDES} relations can be included.`));
        wanted.relations.set(hop, emptySelection(hop.schema));
      }
      return wanted.relations.get(hop) as Selection;
    }, root);
  }

  function add({ value, param }: Given<string>, isInclude: boolean): undefined {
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
    const wanted = reach(hops);
    if (target?.field) wanted.fields.add(target.field.ref.name);
    if (isEvery && !isInclude) for (const field of selectableNames(wanted.schema)) wanted.fields.add(field);
    if (isEvery && isInclude) {
      for (const { relation } of wanted.schema.names.public.exact.values())
        if (relation) reach([...hops, relation]);
    }
  }

  for (const given of request.fields) add(given, false);
  for (const given of request.include) add(given, true);
  report.param = undefined;
  return selectionOf(root, scopes);
}

function selectionOf({ fields, relations }: Selection, scopes: Scopes): Pick<Query, 'fields' | 'include'> {
  const include = [...relations].map(([relation, wanted]): Include => {
    const withScopes = (filter: Condition): Condition => scopes.across(relation, filter);
    const query = {
      ...unpagedQuery(relation.schema, ALWAYS, withScopes, (ref) => scopes.field(relation.schema, ref)),
      ...selectionOf(wanted, scopes),
    };
    return {
      name: relation.ref.name,
      relation: relation.ref,
      query: { ...query, sort: withKey([], relation.schema, false) },
    };
  });
  return { fields: fields.size > 0 ? [...fields] : undefined, include };
}
