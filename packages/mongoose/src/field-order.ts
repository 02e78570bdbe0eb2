// The option `order`: a field's text is turned into another, whose plain order is the one that is asked for.
import { type FieldRef, foldCase } from '@wherekit/core/adapter';
import type { Expression } from './expression.ts';
import type { SortedForm } from './sort.ts';

interface Ordering {
  readonly form: SortedForm;
  /** The form of the text in the variable `text`. */
  readonly expression: Expression;
}

const TEXT = '$$text';
const LAST_CAPITAL = 0x1e921;

/** A listed value is `a` and its position, and any other is `b` and its text. */
function byValues(values: readonly string[]): Ordering {
  const forms = values.map((_, index) => `a${String(index).padStart(String(values.length).length, '0')}`);
  const listed = { $arrayElemAt: [forms, '$$index'] };
  return {
    form: {
      of: (text) => forms[values.indexOf(text)] ?? `b${text}`,
      textOf: (form) => values[forms.indexOf(form)] ?? form.slice(1),
    },
    expression: {
      $let: {
        vars: { index: { $indexOfArray: [{ $literal: values }, TEXT] } },
        in: { $cond: [{ $lt: ['$$index', 0] }, { $concat: ['b', TEXT] }, listed] },
      },
    },
  };
}

/** `$toLower` knows ASCII only, so each other capital in the text is looked up and replaced. */
function byFold(): Ordering {
  let capitals = '';
  for (let code = 0x80; code <= LAST_CAPITAL; code++) {
    const character = String.fromCodePoint(code);
    if (foldCase(character) !== character) capitals += character;
  }
  const found = { $regexFindAll: { input: TEXT, regex: '[^ -~]' } };
  const small = { $substrCP: [foldCase(capitals), '$$index', 1] };
  const replaced = { $replaceAll: { input: '$$value', find: '$$this', replacement: small } };
  const step = {
    $let: {
      vars: { index: { $indexOfCP: [capitals, '$$this'] } },
      in: { $cond: [{ $lt: ['$$index', 0] }, '$$value', replaced] },
    },
  };
  const others = { $setUnion: [{ $map: { input: found, in: '$$this.match' } }] };
  return {
    form: { of: foldCase, textOf: (form) => form },
    expression: { $reduce: { input: others, initialValue: { $toLower: TEXT }, in: step } },
  };
}

let folding: Ordering | undefined;

/** What to sort by for a field with an `order`, given the expression for its text or null. */
export function inOrderOf({ values }: FieldRef, text: Expression): Ordering {
  if (!values) folding ??= byFold();
  const { form, expression } = values ? byValues(values) : (folding as Ordering);
  return {
    form,
    expression: { $let: { vars: { text }, in: { $cond: [{ $eq: [TEXT, null] }, null, expression] } } },
  };
}
