// To a driver, `{ $regex: 'a', $options: 's' }` is an operator. An Extended JSON parser reads it as a regex value
// instead, and drops any key beside it. The two mean the same only where it is the whole test of a field or of a `$not`.
import { isObject, type Json } from '../schemas/json.ts';

const GROUPS = ['$and', '$or', '$nor'];

function hasPattern(test: unknown): test is Json {
  return isObject(test) && typeof test.$regex === 'string';
}

function split({ $regex, $options = '', ...others }: Json): [pattern: Json, others: Json] {
  return [{ $regex, $options }, others];
}

/** `$elemMatch` takes either a filter of objects, or operators for the element itself. It takes no regex value. */
function elementTest(test: Json): Json {
  if (!hasPattern(test)) {
    const isFilter = Object.keys(test).some((key) => !key.startsWith('$') || GROUPS.includes(key));
    return isFilter ? withPatternsApart(test) : operators(test);
  }
  // A `$not` does take one, and two of them cancel out.
  return { $not: { $not: test } };
}

function operators(test: Json): Json {
  return {
    ...test,
    ...(isObject(test.$elemMatch) && { $elemMatch: elementTest(test.$elemMatch) }),
    ...(isObject(test.$not) && { $not: operators(test.$not) }),
  };
}

/** The same filter, with each pattern where both kinds of client read it alike. */
export function withPatternsApart(filter: Json): Json {
  const apart: Json[] = [];
  const entries = Object.entries(filter).map(([key, test]) => {
    if (GROUPS.includes(key)) return [key, (test as Json[]).map(withPatternsApart)];
    const isPlain = isObject(test) && Object.getPrototypeOf(test) === Object.prototype;
    if (key.startsWith('$') || !isPlain) return [key, test];
    if (!hasPattern(test)) return [key, operators(test)];
    const [pattern, others] = split(test);
    if (Object.keys(others).length > 0) apart.push({ [key]: operators(others) });
    return [key, pattern];
  });
  const own = Object.fromEntries(entries);
  return apart.length > 0 ? { $and: [own, ...apart] } : own;
}
