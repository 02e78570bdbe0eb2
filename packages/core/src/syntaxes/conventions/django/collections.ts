import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import type { FieldRef } from '../../../query/condition.ts';
import { resolveName } from '../../../schema/resolve.ts';
import { describe } from '../../describe.ts';
import { EVERYTHING, type Filter, type Literal, negation, term, typedLiteral } from '../../filter.ts';
import { contains, type Operator, oneOf, refuse, type Use } from '../../operators.ts';
import { splitList } from '../../requests/values.ts';

// The lookups of `ArrayField` and `JSONField`.

const HAS_KEY = { op: 'exists', keyOnly: true } as const;
const JSON_TYPES: Readonly<Partial<Record<FieldRef['type'], string>>> = {
  integer: 'number',
  bigint: 'number',
  float: 'number',
  decimal: 'number',
  boolean: 'boolean',
};

function refOf(path: string, { context }: Use): FieldRef | undefined {
  const target = resolveName(context.schema, path, false);
  return target instanceof Refusal || target.count ? undefined : target.field?.ref;
}

function unsupported(what: string, use: Use): Filter {
  return refuse(new Refusal('unsupported', `${what} is not supported.`), use);
}

function group(type: 'and' | 'or', filters: readonly Filter[]): Filter {
  return { type, builtIn: true, filters };
}

function equals(name: string | undefined, value: Literal): Filter {
  return term(name, { op: 'eq', values: [value], ignoreCase: false });
}

/** Where a lookup is several tests of a related row's field, all are of one row. */
function onOneRow(use: Use, build: (name: string) => Filter): Filter {
  const name = use.name ?? '';
  const outer = use.path.slice(0, use.path.length - name.length);
  const segments = name.split('.', 32);
  for (let length = segments.length - 1; length > 0; length--) {
    const relation = segments.slice(0, length).join('.');
    const target = describe(outer + relation, use.context);
    if (target?.isRelation && target.hasMany)
      return { type: 'within', name: relation, filter: build(name.slice(relation.length + 1)) };
  }
  return build(name);
}

function onArrays(operator: Operator): Operator {
  return {
    ...operator,
    build(values, use) {
      const field = describe(use.path, use.context);
      // `bind` reports the unknown name.
      if (!field) return { type: 'some', name: use.name ?? '', filter: EVERYTHING };
      return field.isArray
        ? operator.build(values, use)
        : refuse(new Refusal('operator_not_allowed', `${quote(use.path)} is not an array.`), use);
    },
  };
}

export const overlap: Operator = /* @__PURE__ */ onArrays({ ...oneOf, label: 'has any of' });

/** Not Django's: it says what `contains` says of a text, of some element. */
export const substring: Operator = /* @__PURE__ */ onArrays({
  ...contains,
  label: 'has an element that contains',
});

export const containedBy: Operator = /* @__PURE__ */ onArrays({
  label: 'has only elements among',
  takes: 'list',
  build(values, use) {
    const isOther = term(undefined, { op: 'in', values, ignoreCase: false }, true);
    return onOneRow(use, (name) => negation({ type: 'some', name, filter: isOther }));
  },
});

/** Whether `path.key` is that very key. A name could also be read loosely, or as several keys. */
function isPlainKey(path: string, key: string, use: Use): boolean {
  const inner = describe(`${path}.${key}`, use.context);
  return !key.includes('.') && (!inner || refOf(`${path}.${key}`, use)?.path.at(-1) === key);
}

function keyLookup(label: string, takes: 'value' | 'list', type: 'and' | 'or'): Operator {
  return {
    label,
    takes,
    build(keys, use) {
      const field = describe(use.path, use.context);
      if (field && field.type !== 'json')
        return refuse(new Refusal('operator_not_allowed', `${quote(use.path)} has no keys.`), use);
      if (keys.length === 0) return refuse(invalid('', 'names no key.'), use);
      const odd = keys.find(({ text }) => !isPlainKey(use.path, text, use));
      if (odd) return unsupported(`The key ${quote(odd.text)}`, use);
      return onOneRow(use, (name) =>
        group(
          type,
          keys.map(({ text }) => term(`${name}.${text}`, HAS_KEY)),
        ),
      );
    },
  };
}

export const hasKey: Operator = /* @__PURE__ */ keyLookup('has the key', 'value', 'and');
export const hasKeys: Operator = /* @__PURE__ */ keyLookup('has all the keys', 'list', 'and');
export const hasAnyKeys: Operator = /* @__PURE__ */ keyLookup('has any of the keys', 'list', 'or');

/** A JSON scalar as a value of the path, unless the path is declared with another type. */
function scalarFor(value: unknown, ref: FieldRef | undefined): Literal | undefined {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return undefined;
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return undefined;
  const fits = !ref || ref.open || (JSON_TYPES[ref.type] ?? 'string') === typeof value;
  return fits ? typedLiteral(value) : undefined;
}

/** PostgreSQL's `@>`, as tests of the paths below a name. */
function containment(value: unknown, name: string, path: string, use: Use): Filter {
  use.context.report.limit('depth', path.split('.').length - use.path.split('.').length);
  const ref = refOf(path, use);
  const cannot = (): Filter => unsupported(`Looking for this JSON in ${quote(path)}`, use);
  // No test tells a JSON null from an empty array.
  if (value === null) return cannot();
  if (Array.isArray(value)) {
    const elements = value.map((each) => scalarFor(each, ref));
    if (value.length === 0 || elements.includes(undefined) || (ref && !ref.array && !ref.open))
      return cannot();
    const has = (element: Literal): Filter => ({ type: 'some', name, filter: equals(undefined, element) });
    return group('and', (elements as Literal[]).map(has));
  }
  if (typeof value !== 'object') {
    const scalar = ref?.array ? undefined : scalarFor(value, ref);
    return scalar ? equals(name, scalar) : cannot();
  }
  const entries = Object.entries(value);
  if (entries.length === 0 || !entries.every(([key]) => isPlainKey(path, key, use))) return cannot();
  return group(
    'and',
    entries.map(([key, inner]) => containment(inner, `${name}.${key}`, `${path}.${key}`, use)),
  );
}

function containsJson({ text }: Literal, use: Use): Filter {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return refuse(invalid(text, 'is not JSON.'), use);
  }
  return onOneRow(use, (name) => containment(value, name, use.path, use));
}

/** A substring of a text, all of a list in an array, or a part of a JSON document. */
export const containing: Operator = {
  ...contains,
  build(values, use) {
    const [value] = values;
    const ref = refOf(use.path, use);
    if (!value || !ref) return contains.build(values, use);
    const isDocument = ref.type === 'json' && ref.path.length === 0;
    const isJsonList = ref.array && ref.path.length > 0;
    if ((isDocument || isJsonList) && /^\s*[[{]/.test(value.text)) return containsJson(value, use);
    if (!ref.array) return contains.build(values, use);
    const elements = splitList(value.text, use.context.report);
    if (elements.length === 0) return refuse(invalid(value.text, 'names no element.'), use);
    return onOneRow(use, (name) =>
      group(
        'and',
        elements.map((element) => equals(name, element)),
      ),
    );
  },
};
