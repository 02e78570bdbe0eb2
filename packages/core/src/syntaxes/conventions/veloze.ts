import { Refusal } from '../../errors/refusal.ts';
import { readBoolean } from '../../values/scalars.ts';
import { contains, endsWith, eq, gt, gte, ignoringCase, lt, lte, not, startsWith } from '../operators.ts';
import type { RequestContext, SyntaxOptions } from '../requests/keys.ts';
import { type Input, Params } from '../requests/params.ts';
import { booleanOf, splitList } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';
import { treeSyntax } from '../trees/tree-syntax.ts';

function isModifier(key: string): boolean {
  return /^\$(?:not|cs)$/i.test(key);
}

/** A modifier may hold the text itself: `{ $not: 'x' }` is `{ $not: true, $eq: 'x' }`. */
function withModifierTexts(input: Input): Input {
  if (Array.isArray(input)) return input.map(withModifierTexts);
  if (!(input instanceof Params)) return input;
  const isAlone = input.keys().every(isModifier);
  const rewritten = new Params();
  for (const [key, value] of input.entries) {
    const isText =
      isModifier(key) && typeof value === 'string' && (isAlone || readBoolean(value) instanceof Refusal);
    rewritten.add(key, isText || withModifierTexts(value));
    if (isText && isAlone && !rewritten.has('$eq')) rewritten.add('$eq', value);
  }
  return rewritten;
}

/** `name$not$like=x` is `{ name: { $not: true, $like: 'x' } }`. */
function expand(key: string, value: Input, context: RequestContext): Params {
  const [name = '', ...words] = key.indexOf('$') > 0 ? key.split('$') : [key];
  context.report.param = key;
  const isKeyList =
    words.length === 0 &&
    typeof value === 'string' &&
    value.includes(',') &&
    context.schema.key.some((field) => field.name === name);
  if (isKeyList) return new Params([[name, splitList(value, context.report).map((item) => item.text)]]);
  if (words.length === 0 || value === '') return new Params([[name, withModifierTexts(value)]]);
  const keys = words.map((word) => `$${word.toLowerCase()}`);
  const entries = [...keys, ...(keys.every(isModifier) ? ['$eq'] : [])].map((word): [string, Input] => [
    word,
    isModifier(word) || value,
  ]);
  return new Params([[name, new Params(entries)]]);
}

/**
 * The queries of `@veloze/restbase`, as parameters or as a JSON body.
 *
 * @example
 * ```ts
 * parseRequest('stock$gt=1&name$not$like=top&sort=price$desc', products, { syntax: veloze() });
 * ```
 */
export function veloze(options?: SyntaxOptions): Syntax {
  return treeSyntax(
    {
      name: 'veloze',

      operators: {
        $eq: eq,
        $ne: not(eq),
        $gt: gt,
        $gte: gte,
        $lt: lt,
        $lte: lte,
        $starts: ignoringCase(startsWith),
        $like: ignoringCase(contains),
        $ends: ignoringCase(endsWith),
      },
      logic: { and: '$and', or: '$or' },
      modifiers: {
        $not: (operator, value, report) => (booleanOf(value, report) ? not(operator) : operator),
        $cs: (operator, value, report) =>
          booleanOf(value, report) ? { ...operator, ignoreCase: false } : operator,
      },
      expand,
      keys: { sort: 'sort', limit: 'limit', offset: 'offset', fields: 'fields', count: 'countDocs' },
      writeSort({ name, descending, nulls }, key) {
        if (nulls) return undefined;
        return [key, descending ? `${name}$desc` : name];
      },
      unlimited: 0,
      respond: ({ offset, limit, total, items, facets }) => ({
        offset,
        limit,
        count: total,
        data: items,
        ...(facets && { facets }),
      }),
    },
    options,
  );
}
