import { invalid, Refusal } from '../errors/refusal.ts';
import type { Bound, Condition, FieldRef, InCondition, RangeCondition, Value } from '../query/condition.ts';
import { anyOf, NEVER } from '../query/logic.ts';
import { inMilliseconds } from '../query/milliseconds.ts';
import type { Field } from '../schema/schema.ts';
import type { Literal, RangeTest } from '../syntaxes/filter.ts';
import { foldAccents, withoutMarks } from '../text/accents.ts';
import { foldCase } from '../text/case.ts';
import { Gap, Period } from '../values/reading.ts';
import type { Binding } from './binding.ts';
import { Fault, type Outcome, outcomeOf, present } from './outcome.ts';
import { readValue } from './read-value.ts';

const MAY_COMPOSE = /[^\0-\u02ff]/;

// Where accents are ignored, a letter becomes a class of up to 60 characters in a regex.
const COST_OF_ACCENTS = 4;
const LONGEST_WITHOUT_ACCENTS = 200;

/** Printable ASCII, which every database can store and which has one spelling. */
function isPrintable(text: string): boolean {
  for (let at = 0; at < text.length; at++) if ((text.charCodeAt(at) - 32) >>> 0 > 94) return false;
  return true;
}

/** The text as typed, and also its composed form where it has decomposed accents. Either may be the stored one. */
export function unicodeForms(text: string, { ignoreAccents }: FieldRef): string[] {
  if (!MAY_COMPOSE.test(text)) return [text];
  const composed = text.normalize();
  if (ignoreAccents)
    return (foldAccents(composed) === foldAccents(text) ? [composed] : [text, composed]).map(withoutMarks);
  return composed === text ? [text] : [text, composed];
}

export function inList(field: FieldRef, values: readonly Value[], ignoreCase = false): Condition {
  return values.length > 0 ? asStored({ kind: 'in', field, negated: false, values, ignoreCase }) : NEVER;
}

function between(field: FieldRef, lower: Bound | undefined, upper: Bound | undefined): Condition {
  return lower || upper ? asStored({ kind: 'range', field, negated: false, lower, upper }) : present(field);
}

/** Datetimes in JSON are `toISOString` text, which ends at milliseconds. */
function asStored(condition: InCondition | RangeCondition): Condition {
  return condition.field.path.length > 0 ? inMilliseconds(condition) : condition;
}

function excluding(value: Value | undefined): Bound | undefined {
  return value === undefined ? undefined : { value, inclusive: false };
}

export function ignoresCase({ ignoreCase, ref }: Field): boolean {
  return ignoreCase || ref.ignoreAccents === true;
}

export function bindEquality(
  field: Field,
  literals: readonly Literal[],
  askedToIgnoreCase: boolean,
  binding: Binding,
): Outcome | Fault[] {
  const { ref } = field;
  const ignoreCase = ref.type === 'text' && (askedToIgnoreCase || ignoresCase(field));
  const only = literals.length === 1 ? literals[0] : undefined;
  // A shortcut for the commonest condition: one plain text, compared exactly.
  if (
    only &&
    ref.type === 'text' &&
    !ignoreCase &&
    !field.transform &&
    only.form !== 'null' &&
    isPrintable(only.text)
  )
    return outcomeOf(inList(ref, [only.text]));
  const values: Value[] = [];
  let periods: Condition[] | undefined;
  let faults: Fault[] | undefined;
  let orMissing = false;
  for (const given of literals) {
    const value = readValue(given, field, binding, false);
    if (value === null) {
      orMissing = true;
    } else if (value instanceof Refusal) {
      faults ??= [];
      faults.push(new Fault(value, given));
    } else if (value instanceof Period) {
      periods ??= [];
      periods.push(between(ref, { value: value.from, inclusive: true }, excluding(value.to)));
    } else if (ref.type === 'text') {
      // A backend may have to ignore case by means of a pattern.
      if (ignoreCase) limitPattern(value as string, given, binding);
      const refusal = limitAccents(value as string, field, given, binding);
      if (refusal) faults = [...(faults ?? []), new Fault(refusal, given)];
      for (const text of unicodeForms(value as string, ref)) values.push(ignoreCase ? foldCase(text) : text);
    } else {
      values.push(value);
    }
  }
  if (faults) return faults;
  const condition = inList(ref, values, ignoreCase);
  if (!periods) return { condition, orMissing };
  binding.terms += periods.length - 1;
  return { condition: anyOf([condition, ...periods]), orMissing };
}

export function limitPattern(text: string, at: Literal, { report }: Binding): void {
  if (text.length > report.limits.patternLength) report.limit('patternLength', [...text].length, at);
}

export function spend(cost: number, { ref }: Field, at: Literal, binding: Binding): void {
  binding.matchCost += ref.ignoreAccents ? cost * COST_OF_ACCENTS : cost;
  binding.report.limit('matchCost', binding.matchCost, at);
}

/** Refuses a text whose regex would be too large for some database. */
export function limitAccents(text: string, field: Field, at: Literal, binding: Binding): Refusal | undefined {
  if (!field.ref.ignoreAccents || field.ref.type !== 'text') return undefined;
  const { length } = [...withoutMarks(text)];
  spend(length, field, at, binding);
  if (length <= LONGEST_WITHOUT_ACCENTS) return undefined;
  const message = `A search that ignores accents can have at most ${LONGEST_WITHOUT_ACCENTS} characters.`;
  return new Refusal('limit_exceeded', message);
}

export function bindRange(field: Field, test: RangeTest, binding: Binding): Outcome | Fault[] {
  const from = test.lower && readBound(test.lower, field, binding);
  const to = test.upper && readBound(test.upper, field, binding);
  if (from instanceof Fault || to instanceof Fault)
    return [from, to].filter((bound) => bound instanceof Fault);
  if (from === null || to === null) return outcomeOf(NEVER);

  let lower: Bound | undefined;
  if (from instanceof Gap) {
    lower = excluding(from.from);
  } else if (from instanceof Period) {
    const value = test.includeLower ? from.from : from.to;
    if (value === undefined) return outcomeOf(NEVER);
    lower = { value, inclusive: true };
  } else if (from !== undefined) {
    lower = { value: from, inclusive: test.includeLower };
  }
  let upper: Bound | undefined;
  if (to instanceof Gap) upper = { value: to.from, inclusive: true };
  else if (to instanceof Period) upper = excluding(test.includeUpper ? to.to : to.from);
  else if (to !== undefined) upper = { value: to, inclusive: test.includeUpper };

  if (field.ref.type !== 'enum') return outcomeOf(between(field.ref, lower, upper));
  const indexOf = (bound: Bound, past: boolean): number =>
    field.values.indexOf(bound.value as string) + Number(past);
  const [first, last] = [
    lower ? indexOf(lower, !lower.inclusive) : 0,
    upper && indexOf(upper, upper.inclusive),
  ];
  return outcomeOf(inList(field.ref, field.values.slice(first, last)));
}

function readBound(given: Literal, field: Field, binding: Binding): Value | Period | Fault | null {
  const value = readValue(given, field, binding, true);
  if (value instanceof Refusal) return new Fault(value, given);
  // A syntax's own `null` is a bound that no row meets. The plain word "null" is more likely a mistake, so it is
  // refused.
  if (value === null && given.form === 'untyped')
    return new Fault(invalid(given.text, 'cannot be a bound.'), given);
  return value;
}
