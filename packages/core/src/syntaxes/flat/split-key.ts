import type { ReadContext } from '../context.ts';
import { describe } from '../describe.ts';
import type { OperatorTable } from '../operator-table.ts';

// The longest operators, such as `is_not_null`, have three words.
const MOST_WORDS = 3;

/**
 * Splits `price__gte` into a field and an operator. The longest field name wins. A last part that is no operator
 * is still given as one where the rest names a plain field, so that the error is about the operator.
 */
export function splitKey(
  key: string,
  separator: string,
  table: OperatorTable,
  context: ReadContext,
  nameOf: (text: string, context: ReadContext) => string,
): { name: string; operator: string | undefined } {
  const first = key.indexOf(separator);
  if (first < 0 || context.schema.names.public.findExact(key))
    return { name: nameOf(key, context), operator: undefined };
  // `lastIndexOf` is several times slower, and most keys have one separator.
  const last = key.includes(separator, first + 1) ? key.lastIndexOf(separator) : first;
  if (last === 0) return { name: nameOf(key, context), operator: undefined };
  // A single underscore also stands inside names, so there the schema has to decide.
  const isAmbiguous = separator === '_';
  const whole = isAmbiguous ? describe(nameOf(key, context), context) : undefined;
  if (whole && !whole.isOpen) return { name: nameOf(key, context), operator: undefined };

  let known: { name: string; operator: string } | undefined;
  for (
    let at = last, words = 0;
    at > 0 && words < MOST_WORDS;
    at = key.lastIndexOf(separator, at - 1), words++
  ) {
    const operator = key.slice(at + separator.length);
    if (!table.find(operator)) continue;
    const split = { name: nameOf(key.slice(0, at), context), operator };
    if (!isAmbiguous || describe(split.name, context)) return split;
    known ??= split;
  }
  if (known) return known;
  const name = nameOf(key.slice(0, last), context);
  const head = describe(nameOf(key, context), context) ? undefined : describe(name, context);
  const isPlainField = head && head.type !== 'json' && !(head.isRelation && nameOf(key, context) !== key);
  return isPlainField
    ? { name, operator: key.slice(last + separator.length) }
    : { name: nameOf(key, context), operator: undefined };
}
