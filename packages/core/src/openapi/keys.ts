import { sortPair } from '../print/print-request.ts';
import { facetsOf } from '../schema/facets.ts';
import type { Schema } from '../schema/schema.ts';
import { selectableNames } from '../schema/selectable.ts';
import type { Role } from '../syntaxes/requests/keys.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import type { Accepts, OpenApiParameter } from './parameter.ts';
import type { VisibleField } from './visible-fields.ts';

// Describes the parameters other than the filter: sort, page and selection.

type Description = Pick<OpenApiParameter, 'description' | 'schema' | 'example' | 'explode'>;

function listOf(description: string, names: readonly string[]): Description | undefined {
  const schema = { type: 'array', items: { type: 'string', enum: names } };
  return names.length > 0 ? { description, schema, explode: false, example: names.slice(0, 2) } : undefined;
}

function describeRoles(schema: Schema, listsAll = false): Partial<Record<Role, Description | undefined>> {
  const relations = [...schema.relations].filter(([, { internal }]) => !internal).map(([name]) => name);
  const { defaultLimit, maxLimit } = schema;
  return {
    search:
      schema.defaultFields.length > 0 || schema.fullText
        ? { description: 'Words that must each be found.', schema: { type: 'string' }, example: 'text' }
        : undefined,
    limit: {
      description: `Rows on a page. More than ${maxLimit} is lowered to that.`,
      schema: { type: 'integer', minimum: 0, default: listsAll ? maxLimit : defaultLimit },
      example: Math.min(20, maxLimit),
    },
    offset: { description: 'Rows to skip.', schema: { type: 'integer', minimum: 0 }, example: 0 },
    page: { description: 'The page, from 1.', schema: { type: 'integer', minimum: 1 }, example: 1 },
    cursor:
      schema.key.length > 0
        ? { description: 'A cursor from an earlier page with the same sort.', schema: { type: 'string' } }
        : undefined,
    fields: listOf('The fields to return.', selectableNames(schema)),
    include: listOf('The relations to return.', relations),
    facets: listOf('The fields whose values to count, over all pages.', [...facetsOf(schema).keys()]),
    count: { description: 'Whether to return the total.', schema: { type: 'boolean' }, example: true },
  };
}

function sortParameters(
  visibleFields: readonly VisibleField[],
  syntax: Syntax,
  accepts: Accepts,
): OpenApiParameter[] {
  const byKey = new Map<string, { names: string[]; example: string }>();
  for (const name of [...visibleFields.map((visibleField) => visibleField.name), '_key']) {
    if (name === '_key' && byKey.size > 0) break;
    const [key, example] = sortPair({ name, descending: true }, syntax) ?? [];
    if (key === undefined || example === undefined || !accepts({ [key]: example })) continue;
    const known = byKey.get(key) ?? { names: [], example };
    byKey.set(key, known);
    if (name !== '_key') known.names.push(`\`${name}\``);
  }
  return [...byKey].map(([name, { names, example }]) => ({
    name,
    in: 'query',
    description: `Sorts by ${names.join(', ') || 'the key'}. The example is descending.`,
    schema: { type: 'string' },
    example,
  }));
}

export function keyParameters(
  visibleFields: readonly VisibleField[],
  schema: Schema,
  syntax: Syntax,
  accepts: Accepts,
): OpenApiParameter[] {
  const { keys, convention } = syntax;
  const roles = (
    Object.entries(describeRoles(schema, convention.listsAll)) as [Role, Description | undefined][]
  ).flatMap(([role, described]) => {
    const [name] = keys[role];
    // A standard key is not listed where a field has the same name, because the field wins.
    if (
      !described ||
      name === undefined ||
      (!convention.keys[role] && !keys.filter[0] && schema.names.public.exact.has(name))
    )
      return [];
    return [{ role, name, in: 'query' as const, ...described }];
  });
  const all = [
    ...sortParameters(visibleFields, syntax, accepts).map((each) => ({ role: 'sort' as const, ...each })),
    ...roles,
  ];
  const further = (convention.describeKeys?.(schema) ?? []).map(
    (key): OpenApiParameter => ({ ...key, in: 'query', schema: { type: 'string' } }),
  );
  const described = all.flatMap(({ role, ...parameter }): OpenApiParameter[] => {
    const header = convention.headers?.[role];
    if (!header) return [parameter];
    // Where the convention reads this role in its own way, the header's format may differ from the parameter's.
    const same = convention.roles?.[role]
      ? { description: parameter.description, schema: { type: 'string' } }
      : parameter;
    return [parameter, { ...same, name: header, in: 'header' }];
  });
  return [...further, ...described];
}
