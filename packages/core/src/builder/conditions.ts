import type { Point } from '../query/condition.ts';
import {
  comparing,
  EXISTS,
  type Filter,
  type Literal,
  range,
  type Test,
  term,
  typedLiteral,
} from '../syntaxes/filter.ts';
import { escapeLike } from '../text/like.ts';
import type { CaseOption, OperatorName } from './types.ts';

type Make = (first: unknown, second: unknown) => Test;

// Undefined throws: a tenant id that failed to load must not become "no condition".
const literalFor = (value: unknown): Literal => typedLiteral(value as string);
const foldsCase = (options: unknown): boolean => (options as CaseOption | undefined)?.ignoreCase === true;
const equals: Make = (value, options) => ({
  op: 'eq',
  values: [literalFor(value)],
  ignoreCase: foldsCase(options),
});
const among: Make = (values, options) => ({
  op: 'in',
  values: (values as unknown[]).map(literalFor),
  ignoreCase: foldsCase(options),
});

function matching(toLike: (text: string) => string): Make {
  return (text, options) => ({
    op: 'like',
    value: { ...literalFor(text), text: toLike(literalFor(text).text) },
    ignoreCase: foldsCase(options),
  });
}

function distanceOf(given: unknown): number {
  if (Number.isInteger(given) && Number(given) >= 0) return Number(given);
  throw new TypeError('A distance must be a whole number of 0 or more.');
}

const TESTS: Readonly<Record<OperatorName, Make>> = {
  eq: equals,
  ne: equals,
  in: among,
  notIn: among,
  lt: (value) => comparing('lt', literalFor(value)),
  lte: (value) => comparing('lte', literalFor(value)),
  gt: (value) => comparing('gt', literalFor(value)),
  gte: (value) => comparing('gte', literalFor(value)),
  between: (from, to) => range(literalFor(from), literalFor(to)),
  exists: () => EXISTS,
  missing: () => EXISTS,
  like: matching((text) => text),
  contains: matching((text) => `%${escapeLike(text)}%`),
  startsWith: matching((text) => `${escapeLike(text)}%`),
  endsWith: matching((text) => `%${escapeLike(text)}`),
  regex: (source, options) => ({ op: 'regex', value: literalFor(source), ignoreCase: foldsCase(options) }),
  fuzzy: (text, distance = 2) => ({ op: 'fuzzy', value: literalFor(text), distance: distanceOf(distance) }),
  proximity: (text, distance) => ({
    op: 'proximity',
    value: literalFor(text),
    distance: distanceOf(distance),
  }),
  bit: (position) => ({ op: 'bit', value: literalFor(position) }),
  near: (center, meters) => ({ op: 'near', center: center as Point, meters: meters as number }),
};

export function conditionOn(name: string, operator: OperatorName, first?: unknown, second?: unknown): Filter {
  if (!Object.hasOwn(TESTS, operator))
    throw new TypeError(`"${operator}" is not one of: ${Object.keys(TESTS).join(', ')}.`);
  return term(
    name,
    TESTS[operator](first, second),
    operator === 'ne' || operator === 'notIn' || operator === 'missing',
  );
}
