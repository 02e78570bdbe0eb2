// Tests of a whole array or a JSON object, each made of tests of its parts.
import { quote } from '../../../errors/refusal.ts';
import type { Schema } from '../../../schema/schema.ts';
import { EXISTS, type Filter, type Literal, literal, negation, term } from '../../filter.ts';
import { type Operator, refuse, type Use } from '../../operators.ts';
import { literalOf } from '../../requests/values.ts';
import { notSupported, targetOf } from './names.ts';

const among = (name: string | undefined, values: readonly Literal[], negated = false): Filter =>
  term(name, { op: 'in', values, ignoreCase: false }, negated);

const equals = (name: string | undefined, value: Literal): Filter =>
  term(name, { op: 'eq', values: [value], ignoreCase: false });

/** The user wrote no group, so its negation needs no permission for OR. */
const allParts = (filters: readonly Filter[]): Filter => ({ type: 'and', builtIn: true, filters });

const hasLength = (name: string, length: number): Filter => equals(`${name}._count`, literal(String(length)));

/** Keeps all the parts, and a negation of them, on one related row. `build` gets the field's name on that row. */
function onOneRow({ path, negated, context }: Use, build: (name: string, schema: Schema) => Filter): Filter {
  const { hops = [], field } = targetOf(path, context.schema) ?? {};
  const last = hops.at(-1);
  const filter = last && field ? build(field.ref.name, last.schema) : build(path, context.schema);
  const signed = negated ? negation(filter) : filter;
  return last && field
    ? { type: 'within', name: hops.map(({ ref }) => ref.name).join('.'), filter: signed }
    : signed;
}

function hasOnly(name: string, values: readonly Literal[]): Filter {
  return values.length === 0
    ? hasLength(name, 0)
    : negation({ type: 'some', name, filter: among(undefined, values, true) });
}

export const containedIn: Operator = {
  label: 'has only some of',
  takes: 'list',
  build: (values, use) => onOneRow(use, (name) => hasOnly(name, values)),
};

/** No condition can say where in an array an element stands, so their order is not compared. */
export function sameElements(values: readonly Literal[], use: Use): Filter {
  const texts = new Set(values.map(({ text }) => text));
  if (texts.size < values.length && texts.size > 1)
    return refuse(notSupported('Comparing with an array that repeats an element'), use);
  return onOneRow(use, (name) =>
    allParts([
      hasLength(name, values.length),
      ...values.map((value) => equals(name, value)),
      ...(texts.size < values.length ? [hasOnly(name, values)] : []),
    ]),
  );
}

/** Undefined for text that is not JSON. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A JSON string, number or Boolean, which keeps its type. Undefined for any other value. */
export function jsonLiteral(value: unknown, { context }: Pick<Use, 'context'>): Literal | undefined {
  if (typeof value === 'string') return literal(value, 'string');
  return typeof value === 'number' || typeof value === 'boolean'
    ? literalOf(value, context.report)
    : undefined;
}

/** Whether a declared path can hold a JSON value of this form. */
export function canHold(name: string, { form }: Literal, schema: Schema): boolean {
  const ref = targetOf(name, schema)?.field?.ref;
  if (!ref || ref.type === 'json' || form === 'untyped') return true;
  if (['integer', 'bigint', 'float', 'decimal'].includes(ref.type)) return form === 'number';
  return form === (ref.type === 'boolean' ? 'boolean' : 'string');
}

/** `cs.{"a":{"b":1},"c":["x"]}`: each of its values is at the same path. */
export function containsJson(whole: unknown, use: Use): Filter {
  const { report } = use.context;
  const cannot = (what: string): Filter => refuse(notSupported(`Containing ${what}`), use);

  function contains(name: string, value: unknown, schema: Schema, depth: number): Filter {
    report.limit('depth', depth);
    const scalar = jsonLiteral(value, use);
    const isArray = targetOf(name, schema)?.field?.ref.array === true;
    if (scalar) return canHold(name, scalar, schema) && !isArray ? equals(name, scalar) : among(name, []);
    if (typeof value !== 'object' || value === null) return cannot('null');
    const entries = Object.entries(value);
    report.limit('conditions', entries.length);
    if (entries.length === 0)
      return depth === 0 && !Array.isArray(value) ? term(name, EXISTS) : cannot('an empty array or object');
    const parts = entries.map(([key, member]): Filter => {
      if (!Array.isArray(value))
        return /\.|^_count$/i.test(key)
          ? cannot(`the key ${quote(key)}`)
          : contains(`${name}.${key}`, member, schema, depth + 1);
      const element = jsonLiteral(member, use);
      if (!element) return cannot('an array of objects, arrays or nulls');
      return canHold(name, element, schema)
        ? { type: 'some', name, filter: equals(undefined, element) }
        : among(name, []);
    });
    return allParts(parts);
  }

  return onOneRow(use, (name, schema) => contains(name, whole, schema, 0));
}
