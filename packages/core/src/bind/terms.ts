import { quote, Refusal } from '../errors/refusal.ts';
import type { Condition, FullTextRef } from '../query/condition.ts';
import { ALWAYS, anyOf, NEVER, negate, related } from '../query/logic.ts';
import { isIndexed } from '../schema/full-text.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Field, Relation, Target } from '../schema/schema.ts';
import { dotsAsText, type Literal, type Term, type Test } from '../syntaxes/filter.ts';
import { asUsed } from './as-used.ts';
import type { Binding } from './binding.ts';
import { counted, countField } from './counts.ts';
import { bindFieldTest } from './field-tests.ts';
import { bindPhrase, phrasesIn } from './full-text.ts';
import { type Nesting, nameAt } from './nesting.ts';
import { Fault, present } from './outcome.ts';
import { alongPath, through } from './paths.ts';
import { missingOperator, notAllowed } from './permissions.ts';
import { bindTwoFields } from './two-fields.ts';
import { bindTypedWord, holdsWords } from './typed-words.ts';

const FEATURE_NAMES = {
  regex: 'Regular expressions',
  fuzzy: 'Fuzzy searches',
  proximity: 'Proximity searches',
};

/** What one term means where it stands. */
export function bindTerm(term: Term, nesting: Nesting, binding: Binding): Condition | Fault[] {
  binding.terms++;
  const { test } = term;
  if (test.op === 'match' || test.op === 'eq' || test.op === 'in') {
    binding.values += test.values.length;
    if (binding.values > binding.report.limits.values) binding.report.exceeded('values', term);
  }
  if (nesting.element) {
    if (term.name !== undefined)
      return [new Fault(new Refusal('unknown_field', `Unknown field ${quote(term.name)}.`))];
    const element: Target = { hops: [], field: nesting.element, relation: undefined, count: false };
    return bindTarget(element, term.test, term.negated, false, nesting, binding);
  }
  const name = nameAt(nesting, term.name);
  if (name === undefined) return bindBareTerm(term, nesting, binding);
  const target = resolveName(nesting.schema, name, binding.trusted);
  if (target instanceof Refusal) return [new Fault(target)];
  const crossed = target.hops.length + (target.relation ? 1 : 0);
  if (crossed > 0) binding.report.limit('relations', nesting.relations + crossed, term);
  return bindTarget(target, term.test, term.negated, false, nesting, binding);
}

function firstLiteralOf(test: Test): Literal | undefined {
  if (test.op === 'range') return test.lower ?? test.upper;
  if ('values' in test) return test.values[0];
  return 'value' in test ? test.value : undefined;
}

/** A term that names no field is looked for in each default field. */
function bindBareTerm(
  { test: given, negated }: Term,
  nesting: Nesting,
  binding: Binding,
): Condition | Fault[] {
  const test = given.op === 'dots' && given.isWild ? dotsAsText(given) : given;
  if (test.op === 'exists') return negated ? negate(ALWAYS) : ALWAYS;
  const { defaultFields, fullText } = nesting.schema;
  const phrases = fullText && phrasesIn(test);
  if (test.op === 'range' || (defaultFields.length === 0 && !phrases)) {
    return [
      new Fault(new Refusal('operator_not_allowed', 'Say which field to search.'), firstLiteralOf(test)),
    ];
  }
  const found = phrases
    ? bindInIndex(fullText, phrases, nesting, binding)
    : bindInFields(defaultFields, test, nesting, binding);
  return negated && !Array.isArray(found) ? negate(found) : found;
}

function bindInIndex(
  index: FullTextRef,
  phrases: readonly Literal[],
  nesting: Nesting,
  binding: Binding,
): Condition | Fault[] {
  const others = nesting.schema.defaultFields.filter((target) => !isIndexed(target));
  const conditions: Condition[] = [];
  for (const phrase of phrases) {
    const otherwise = bindInFields(
      others,
      { op: 'match', values: [phrase], ignoreCase: false },
      nesting,
      binding,
    );
    const condition = Array.isArray(otherwise) ? otherwise : bindPhrase(index, phrase, otherwise, binding);
    if (Array.isArray(condition)) return condition;
    conditions.push(condition);
  }
  return anyOf(conditions);
}

function bindInFields(
  targets: readonly Target[],
  test: Test,
  nesting: Nesting,
  binding: Binding,
): Condition | Fault[] {
  const conditions: Condition[] = [];
  for (const target of targets) {
    const condition = bindTarget(target, test, false, true, nesting, binding);
    if (Array.isArray(condition)) return condition;
    conditions.push(condition);
  }
  return anyOf(conditions);
}

function bindTarget(
  target: Target,
  given: Test,
  negated: boolean,
  isBare: boolean,
  nesting: Nesting,
  binding: Binding,
): Condition | Fault[] {
  if (target.relation && !target.count)
    return bindRelation(target, target.relation, given, negated, nesting, binding);
  const field = target.count ? countField(target) : asUsed(target, nesting, binding);
  const test = given.op === 'dots' ? withoutDots(given, field) : given;
  binding.leaves++;
  if (isBare && !holdsWords(field)) return through(target.hops, bindTypedWord(field, given, binding));
  const refusal = refuse(target, field, test, isBare, binding);
  if (refusal) return [new Fault(refusal)];
  const outcome =
    test.op === 'compare'
      ? bindTwoFields(target, field, test, nesting, binding)
      : bindFieldTest(field, test, isBare || field.contains, binding);
  if (Array.isArray(outcome)) return outcome;
  if (target.count && 'values' in test) binding.terms += test.values.length;
  const condition = target.count ? counted(target, outcome.condition) : outcome.condition;
  return alongPath(target.hops, condition, outcome.orMissing ? present(field.ref) : undefined, negated);
}

function withoutDots(test: Extract<Test, { op: 'dots' }>, { ref }: Field): Exclude<Test, { op: 'dots' }> {
  const isText = ref.open
    ? Number.isNaN(Number(test.whole.text.replace(/^%\.\.|\.\..*/s, '')))
    : ref.type === 'text';
  return isText ? dotsAsText(test) : test.range;
}

function refuse(
  target: Target,
  field: Field,
  test: Test,
  isBare: boolean,
  binding: Binding,
): Refusal | undefined {
  const { op } = test;
  if (target.count && op === 'bit') return notAllowed(field.ref.name, op);
  const isFeature = op === 'fuzzy' || op === 'proximity' || (op === 'regex' && !test.builtIn);
  if (isFeature && !binding.trusted) {
    const isOn =
      binding.schema.features[op] &&
      binding.included?.features[op] !== false &&
      target.hops.every((hop) => hop.schema.features[op] !== false);
    if (!isOn) return new Refusal('operator_not_allowed', `${FEATURE_NAMES[op]} are not enabled here.`);
  }
  // Naming a field as a default field is permission to look for words in it.
  const operator = missingOperator(field, test, binding.trusted || (isBare && !isFeature));
  return operator && notAllowed(field.ref.name, operator);
}

function isNullWord({ form, text }: Literal): boolean {
  return form === 'null' || (form === 'untyped' && /^null$/i.test(text));
}

/** A relation on its own can be tested for existence, and otherwise stands for its lookup field. */
function bindRelation(
  { hops }: Target,
  relation: Relation,
  test: Test,
  negated: boolean,
  nesting: Nesting,
  binding: Binding,
): Condition | Fault[] {
  const exists = related(relation.ref, ALWAYS);
  if (test.op === 'exists') return alongPath(hops, exists, undefined, negated);
  const field = relation.lookup;
  // A composite key gives no lookup field, but null needs none.
  if (!field && 'values' in test && test.values.length > 0 && test.values.every(isNullWord))
    return alongPath(hops, NEVER, exists, negated);
  if (!field || (field.internal && !binding.trusted)) return [new Fault(notAllowed(relation.ref.name, 'eq'))];
  if (relation.ref.many && 'values' in test) {
    // Here null means that there is no related row, and not that some row lacks a key.
    const values = test.values.filter(
      ({ form, text }) =>
        form !== 'null' && !(form === 'untyped' && field.ref.type !== 'text' && /^null$/i.test(text)),
    );
    if (values.length < test.values.length) {
      const own: Target = { hops: [], field, relation: undefined, count: false };
      const listed = bindTarget(own, { ...test, values }, false, false, nesting, binding);
      return Array.isArray(listed) ? listed : alongPath(hops, through([relation], listed), exists, negated);
    }
  }
  const lookup: Target = { hops: [...hops, relation], field, relation: undefined, count: false };
  return bindTarget(lookup, test, negated, false, nesting, binding);
}
