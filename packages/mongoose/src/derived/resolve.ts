// Resolves the references of computed fields.
import {
  type Condition,
  derivedRef,
  type FieldRef,
  linkOf,
  negate,
  type Expression as Step,
} from '@wherekit/core/adapter';
import { toExpression } from '../expression.ts';
import { among, keysOf, typedAs } from '../links.ts';
import { ofSubtotals } from './aggregates.ts';
import { isComputed, type RelatedStep } from './fields.ts';
import { checkLink, forKeys, type Reach, type Resolving, readGroups, resolveSteps } from './subtotals.ts';
import type { ResolvedStep } from './value.ts';

type Test = Extract<Condition, { field: FieldRef }>;

/** The same field, which `valueOrNull` can then work out for the documents within reach. */
export async function resolveField(field: FieldRef, reach: Reach, resolving: Resolving): Promise<FieldRef> {
  return isComputed(field) ? derivedRef(field, await resolveSteps(field.derived, reach, resolving)) : field;
}

/** The steps by which a value reads its own document. */
export function inputsOf(step: Step): Step[] {
  return ['stored', 'sql', 'related'].includes(step.kind) ? [step] : step.operands.flatMap(inputsOf);
}

/** The one reference that decides a test, if a document's single key leads to its one subtotal. */
function onlyReference({ kind, field }: Test, { layout }: Resolving): RelatedStep | undefined {
  const [step, another] = kind !== 'compare' && field.derived ? inputsOf(field.derived) : [];
  if (step?.kind !== 'related' || another || layout.embedded(step.relation)) return undefined;
  const { from, through } = linkOf(step.relation);
  return through || from.some(layout.isList) ? undefined : step;
}

function withSubtotals(test: Test, reference: RelatedStep, subtotals: unknown): Test {
  const resolved: ResolvedStep = { ...reference, valueIn: () => ofSubtotals(reference, subtotals) };
  const visit = (step: Step): Step =>
    step === reference ? resolved : { ...step, operands: step.operands.map(visit) };
  return { ...test, field: derivedRef(test.field, visit(test.field.derived as Step)) };
}

/**
 * Tests the subtotals where they are made, so that the result is a list of keys, which an index can serve. The list has
 * the keys for which the test comes out otherwise than with no related documents.
 */
async function asKeyTest(
  test: Test,
  step: RelatedStep,
  reach: Reach,
  resolving: Resolving,
): Promise<Condition> {
  const { layout } = resolving;
  const { from, to } = linkOf(step.relation);
  checkLink(step, layout);
  const ofNone = withSubtotals(test, step, { $literal: [] });
  const ofGroup = withSubtotals(test, step, [{ value: '$value', count: '$count' }]);
  const [usual, own] = [ofNone, ofGroup].map((each) => toExpression(each, { layout, prefix: '$' }));
  const tail = [{ $project: { holds: own } }, { $match: { $expr: { $ne: ['$holds', usual] } } }];
  const groups = await forKeys(step, reach, resolving, (keys) => readGroups(step, keys, resolving, tail));
  const [first] = groups;
  if (!first) return ofNone;
  const fields = typedAs(to, from);
  const listed = among(
    from,
    groups.flatMap(({ _id }) => keysOf(_id, fields)),
    layout,
  );
  return first.holds ? listed : negate(listed);
}

/** A test of computed fields that needs no other collection. It is right of the documents within reach. */
export async function resolveTest(test: Test, reach: Reach, resolving: Resolving): Promise<Condition> {
  const reference = onlyReference(test, resolving);
  if (reference) return asKeyTest(test, reference, reach, resolving);
  const field = await resolveField(test.field, reach, resolving);
  if (test.kind !== 'compare') return { ...test, field };
  return { ...test, field, other: await resolveField(test.other, reach, resolving) };
}
