import type { Field } from '../schema/schema.ts';
import type { FieldTest, Literal } from '../syntaxes/filter.ts';

// Only JSON's own spelling: "007" and "1,5" stay text.
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d{1,2})?$/i;

function isNumber({ form, text }: Literal): boolean {
  return form === 'number' || (form === 'untyped' && JSON_NUMBER.test(text));
}

function isBoolean({ form, text }: Literal): boolean {
  return form === 'boolean' || (form === 'untyped' && /^(?:true|false)$/i.test(text));
}

function isText({ form }: Literal): boolean {
  return form !== 'number' && form !== 'boolean' && form !== 'date';
}

function isDate({ form }: Literal): boolean {
  return form === 'date';
}

/** An undeclared JSON path has no type, so a test of it becomes one test for each type that its values could be. */
export function typedViews(field: Field, test: FieldTest, asWord: boolean): [Field, FieldTest][] {
  const as = (type: 'text' | 'float' | 'boolean' | 'datetime'): Field => ({
    ...field,
    ref: { ...field.ref, type },
  });
  if (test.op === 'range') {
    if (!test.lower && !test.upper) return [[field, { op: 'exists' }]];
    const bounds = [test.lower, test.upper].filter((bound) => bound !== undefined);
    if (bounds.every(isNumber)) return [[as('float'), test]];
    return [[as(bounds.some(isDate) ? 'datetime' : 'text'), test]];
  }
  if (!('values' in test) || asWord) return [[as('text'), test]];
  return [
    [as('text'), { ...test, values: test.values.filter(isText) }],
    [as('float'), { ...test, values: test.values.filter(isNumber) }],
    [as('boolean'), { ...test, values: test.values.filter(isBoolean) }],
    [as('datetime'), { ...test, values: test.values.filter(isDate) }],
  ];
}
