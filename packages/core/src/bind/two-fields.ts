import { quote, Refusal } from '../errors/refusal.ts';
import { allows } from '../schema/allowed-operators.ts';
import type { FieldType } from '../schema/definition.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Field, Target } from '../schema/schema.ts';
import type { Test } from '../syntaxes/filter.ts';
import { asUsed } from './as-used.ts';
import type { Binding } from './binding.ts';
import { type Nesting, nameAt } from './nesting.ts';
import { Fault, type Outcome, outcomeOf } from './outcome.ts';
import { notAllowed } from './permissions.ts';

const NUMBERS: readonly FieldType[] = ['integer', 'bigint', 'float', 'decimal'];
const MIRRORED = { eq: 'eq', lt: 'gt', lte: 'gte', gt: 'lt', gte: 'lte' } as const;

export function bindTwoFields(
  target: Target,
  field: Field,
  { comparison, other: otherName }: Extract<Test, { op: 'compare' }>,
  nesting: Nesting,
  binding: Binding,
): Outcome | Fault[] {
  const refuse = (refusal: Refusal): Fault[] => [new Fault(refusal, otherName)];
  const found = resolveName(nesting.schema, nameAt(nesting, otherName.text) ?? '', binding.trusted);
  if (found instanceof Refusal) return refuse(found);
  const other = found.field && asUsed(found, nesting, binding);
  const sameRow =
    found.hops.length === target.hops.length && found.hops.every((hop, i) => hop === target.hops[i]);
  if (!other || !sameRow || target.count || found.count || !isPlain(field) || !isPlain(other)) {
    return refuse(new Refusal('unsupported', 'Only two plain fields of the same row can be compared.'));
  }
  if (!allows(other, MIRRORED[comparison], binding.trusted)) {
    return refuse(notAllowed(other.ref.name, MIRRORED[comparison]));
  }
  const [a, b] = [field.ref, other.ref];
  const alike =
    a.type === b.type ? a.storage === b.storage : NUMBERS.includes(a.type) && NUMBERS.includes(b.type);
  if (!alike || (a.type === 'enum' && comparison !== 'eq')) {
    return refuse(
      new Refusal('operator_not_allowed', `${quote(a.name)} cannot be compared with ${quote(b.name)}.`),
    );
  }
  return outcomeOf({ kind: 'compare', field: a, negated: false, operator: comparison, other: b });
}

function isPlain({ ref, ignoreCase }: Field): boolean {
  return !ref.array && !ref.element && ref.path.length === 0 && !ignoreCase && !ref.ignoreAccents;
}
