// A declared array path looks into the arrays of objects on its way. A where object cannot say "an array or not", so
// each way in which the arrays may be placed gets a test of its own.

import { shownName, type Value } from '@wherekit/core/adapter';
import { refusal } from './context.ts';
import { and, type Filter, not, or } from './filter.ts';
import { JsonPath } from './json-path.ts';
import { DbNull } from './runtime.ts';

// Each key doubles the number of tests.
const MOST_KEYS = 5;

/** For the column and then for each key, whether it holds an array. */
type Shape = readonly boolean[];

/** A test that is NULL where its path finds nothing, and a test that it does find something. */
interface Probe {
  readonly holds: Filter;
  readonly isKnown: Filter;
}

/** The shapes with an array before the path's end. */
function crossingShapes(keys: number): Shape[] {
  const all = Array.from({ length: 2 ** (keys + 1) }, (_, bits) =>
    Array.from({ length: keys + 1 }, (_unused, depth) => (bits & (1 << depth)) !== 0),
  );
  return all.filter((shape) => shape.slice(0, -1).includes(true));
}

/** PostgreSQL's containment follows the structure exactly: `[{ sku: 'b' }]` is only in an array of such objects. */
function containing({ field, rules }: JsonPath, shape: Shape, value: Value): Filter[] {
  const first = shape.indexOf(true);
  const wrapped = (inner: unknown, depth: number): unknown => (shape[depth] ? [inner] : inner);
  const contained = field.path
    .slice(first)
    .reduceRight(
      (inner, key, index) => wrapped({ [key]: inner }, first + index),
      wrapped(value, field.path.length),
    );
  const array = new JsonPath({ ...field, path: field.path.slice(0, first) }, rules);
  const holds = array.test({ array_contains: contained });
  return [
    array.correctedForIndexes(holds, false),
    array.correctedForIndexes(or([not(array.hasElements(1)), not(holds)]), true),
  ];
}

/** A path with wildcards gives an array of all that it finds. */
function withWildcards({ field }: JsonPath, shape: Shape, value: Value): Filter[] {
  const steps = ['$', ...field.path.map((key) => `.${JSON.stringify(key)}`)];
  const path = steps.map((step, depth) => (shape[depth] ? `${step}[*]` : step)).join('');
  const probe = (at: string): Probe => ({
    holds: { [field.property]: { path: at, array_contains: [value] } },
    isKnown: not({ [field.property]: { path: at, equals: DbNull } }),
  });
  const fails = ({ holds, isKnown }: Probe): Filter => or([not(isKnown), not(holds)]);
  // MySQL also looks inside the arrays that it finds, whose members are not elements in this shape.
  const [found, nested] = [probe(path), probe(`${path}[*]`)];
  const holds = and([found.isKnown, found.holds, fails(nested)]);
  return [holds, not(holds)];
}

/** Some element is one of the values, or with `negated`, none is. */
export function gatheredFilter(jsonPath: JsonPath, values: readonly Value[], negated: boolean): Filter {
  const { field, rules } = jsonPath;
  if (field.path.length > MOST_KEYS)
    throw refusal(
      `Searching "${shownName(field)}", an array that is more than ${MOST_KEYS} keys deep,`,
      rules,
    );
  const direct = or(values.map((value) => jsonPath.hasElement(value)));
  const plain = jsonPath.correctedForIndexes(
    negated ? or([not(jsonPath.hasElements(1)), not(direct)]) : direct,
    negated,
  );
  const testsOf = rules.json.hasWildcards ? withWildcards : containing;
  const crossing = crossingShapes(field.path.length).flatMap((shape) =>
    values.map((value) => testsOf(jsonPath, shape, value)[Number(negated)] as Filter),
  );
  return negated ? and([plain, ...crossing]) : or([plain, ...crossing]);
}
