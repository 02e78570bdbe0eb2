// Elasticsearch keeps the whole value of a text field in a subfield, `name.keyword`. Here that is the field itself.
import type { ReadContext } from '../context.ts';
import { describe } from '../describe.ts';
import { dotsAsText, type Filter, type Test } from '../filter.ts';

const SUFFIX = '.keyword';

/** The name without `.keyword`. A field of that very name comes first, and so does a key of undeclared JSON. */
export function withoutKeyword(name: string, context: ReadContext, prefix = ''): string {
  if (!name.endsWith(SUFFIX) || describe(prefix + name, context)?.isOpen === false) return name;
  const own = name.slice(0, -SUFFIX.length);
  const field = describe(prefix + own, context);
  return field && !field.isRelation && field.type !== 'json' ? own : name;
}

/** A keyword is never matched by substring. */
function onWholeValue(test: Test): Test {
  if (test.op === 'dots') return onWholeValue(dotsAsText(test));
  if (test.op === 'match') return { ...test, op: 'eq' };
  if (test.op === 'proximity') return { op: 'eq', values: [test.value], ignoreCase: false };
  return test.op === 'wildcard' ? { ...test, op: 'like' } : test;
}

/** Turns each `name.keyword` of a filter into a test of the whole value of `name`. */
export function withKeywords(whole: Filter, context: ReadContext): Filter {
  function visit(filter: Filter, prefix: string, inKeyword: boolean): Filter {
    if ('filters' in filter)
      return { ...filter, filters: filter.filters.map((member) => visit(member, prefix, inKeyword)) };
    if (!('name' in filter))
      return 'filter' in filter ? { ...filter, filter: visit(filter.filter, prefix, inKeyword) } : filter;
    const name = filter.name && withoutKeyword(filter.name, context, prefix);
    const isKeyword = name === undefined ? inKeyword : name !== filter.name;
    if (filter.type !== 'term')
      return { ...filter, name: name ?? '', filter: visit(filter.filter, `${prefix}${name}.`, isKeyword) };
    if (!isKeyword) return filter;
    const isText =
      describe(name === undefined ? prefix.slice(0, -1) : prefix + name, context)?.type === 'text';
    return { ...filter, name, test: isText ? onWholeValue(filter.test) : filter.test };
  }
  return visit(whole, '', false);
}

/** For a filter that was read from text, which seldom has a keyword. */
export function withKeywordsOf(text: string, filter: Filter, context: ReadContext): Filter {
  return text.includes(SUFFIX) ? withKeywords(filter, context) : filter;
}
