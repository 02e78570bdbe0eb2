import { invalid, Refusal } from '../errors/refusal.ts';
import type { Condition } from '../query/condition.ts';
import { anyOf, NEVER } from '../query/logic.ts';
import type { Field } from '../schema/schema.ts';
import type { FieldTest, Literal } from '../syntaxes/filter.ts';
import type { Binding } from './binding.ts';
import { bindEquality, bindRange } from './comparisons.ts';
import { typedViews } from './open-paths.ts';
import { Fault, hasKey, type Outcome, outcomeOf, present } from './outcome.ts';
import { bindFuzzy, bindLike, bindProximity, bindRegex } from './patterns.ts';

/** The field that stands for one element of an array. */
export function elementOf(field: Field): Field {
  return { ...field, ref: { ...field.ref, array: false, nullable: true, element: true } };
}

export function someElement(field: Field, where: Condition): Condition {
  if (where.kind === 'constant') return where.value ? present(field.ref) : NEVER;
  return { kind: 'element', field: field.ref, negated: false, where };
}

/** `asWord` is for a default field or a `contains` field, where a plain value is looked for anywhere in the text. */
export function bindFieldTest(
  field: Field,
  test: FieldTest,
  asWord: boolean,
  binding: Binding,
): Outcome | Fault[] {
  const { ref } = field;
  if (test.op === 'exists') return outcomeOf(test.keyOnly ? hasKey(ref) : present(ref));
  if (ref.array) {
    const outcome = bindFieldTest(elementOf(field), test, asWord, binding);
    if (Array.isArray(outcome)) return outcome;
    return { condition: someElement(field, outcome.condition), orMissing: outcome.orMissing };
  }
  if (ref.open && ref.type === 'json') {
    const views = typedViews(field, test, asWord);
    return either(views.map(([view, viewTest]) => bindFieldTest(view, viewTest, asWord, binding)));
  }
  switch (test.op) {
    case 'match':
    case 'eq':
    case 'in':
      if (test.ignoreAccents && ref.type === 'text')
        return bindEquality({ ...field, ref: { ...ref, ignoreAccents: true } }, test.values, true, binding);
      if (test.op !== 'match' || !asWord) return bindEquality(field, test.values, test.ignoreCase, binding);
      binding.terms += test.values.length - 1;
      return either(test.values.map((value) => bindSubstring(field, value, binding)));
    case 'range':
      return bindRange(field, test, binding);
    case 'like':
    case 'wildcard': {
      const anywhere = asWord && test.op === 'wildcard';
      return bindLike(
        field,
        test.value,
        { ignoreCase: test.ignoreCase || anywhere, anywhere, plain: false },
        binding,
      );
    }
    case 'regex':
      return bindRegex(field, test.value, test.ignoreCase, binding);
    case 'fuzzy':
      return bindFuzzy(field, test.value, test.distance, asWord, binding);
    case 'proximity':
      return bindProximity(field, test.value, test.distance, binding);
    case 'bit': {
      const last = ref.type === 'integer' ? 31 : 63;
      const position = /^\d+$/.test(test.value.text) ? Number(test.value.text) : Infinity;
      if (position <= last) return outcomeOf({ kind: 'bit', field: ref, negated: false, position });
      return [
        new Fault(invalid(test.value.text, `is not the position of a bit, from 0 to ${last}.`), test.value),
      ];
    }
    case 'near': {
      const center = checkedPoint(test.center.lat, test.center.lon);
      if (center instanceof Refusal) return [new Fault(center)];
      if (test.meters >= 0 && test.meters < Infinity) {
        return outcomeOf({ kind: 'near', field: ref, negated: false, center, meters: test.meters });
      }
      return [new Fault(invalid(String(test.meters), 'is not a distance.'))];
    }
  }
}

export function checkedPoint(lat: number, lon: number): { lat: number; lon: number } | Refusal {
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
    return invalid(`${lat}, ${lon}`, 'is not a place. Latitude is within ±90, and longitude within ±180.');
  }
  // Tiny coordinates become 0, because PostgreSQL reports an underflow when it squares them.
  return { lat: Math.abs(lat) < 1e-50 ? 0 : lat, lon: Math.abs(lon) < 1e-50 ? 0 : lon };
}

function bindSubstring(field: Field, value: Literal, binding: Binding): Outcome | Fault[] {
  if (value.form === 'null') return { condition: NEVER, orMissing: true };
  return bindLike(field, value, { ignoreCase: true, anywhere: true, plain: true }, binding);
}

function either(results: readonly (Outcome | Fault[])[]): Outcome | Fault[] {
  const faults = results.filter((result) => Array.isArray(result)).flat();
  if (faults.length > 0) return faults;
  const outcomes = results as readonly Outcome[];
  return {
    condition: anyOf(outcomes.map((outcome) => outcome.condition)),
    orMissing: outcomes.some((outcome) => outcome.orMissing),
  };
}
