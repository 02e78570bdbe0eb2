import { nearest } from '../errors/nearest.ts';

/** A mistake in a definition is the programmer's, so it is a `TypeError` and never a 400. */
export function throwInvalidSchema(key: string, problem: string): never {
  throw new TypeError(`Invalid schema at ${key}: ${problem}`);
}

export function throwNotAmong(key: string, given: unknown, allowed: Iterable<string>): never {
  const close = typeof given === 'string' ? nearest(given, allowed) : undefined;
  const hint = close ? `Did you mean "${close}"?` : `Use one of: ${[...allowed].join(', ')}.`;
  return throwInvalidSchema(key, `${JSON.stringify(given) ?? 'nothing'} is not allowed here. ${hint}`);
}

/** Checks one value, and throws a mistake that names its key. */
export type Check = (value: unknown, key: string) => void;

export function must(description: string, holds: (value: unknown) => boolean): Check {
  return (value, key) => holds(value) || throwInvalidSchema(key, `it must be ${description}.`);
}

export const aBoolean: Check = must('true or false', (value) => typeof value === 'boolean');
export const aText: Check = must('text', (value) => typeof value === 'string');
export const aName: Check = must(
  'a name',
  (value) => typeof value === 'string' && /^[^\p{Cc}\p{Cs}]+$/u.test(value),
);
export const aCount: Check = must(
  'a whole number above 0',
  (value) => Number.isSafeInteger(value) && Number(value) > 0,
);
export const anObject: Check = must(
  'an object',
  (value) => typeof value === 'object' && !!value && !Array.isArray(value),
);

export function oneOf(allowed: readonly string[]): Check {
  return (value, key) => allowed.includes(value as string) || throwNotAmong(key, value, allowed);
}

export function listOf(check: Check): Check {
  return (value, key) => {
    if (!Array.isArray(value)) throwInvalidSchema(key, 'it must be a list.');
    for (const [index, item] of value.entries()) check(item, `${key}[${index}]`);
  };
}

export function oneOrList(check: Check): Check {
  return (value, key) => (Array.isArray(value) ? listOf(check) : check)(value, key);
}

export function shape(checks: Readonly<Record<string, Check>>, ...required: string[]): Check {
  return (value, key) => {
    anObject(value, key);
    const given = value as Record<string, unknown>;
    for (const name of [...Object.keys(given), ...required]) {
      if (!Object.hasOwn(checks, name)) throwNotAmong(`${key}.${name}`, name, Object.keys(checks));
      if (given[name] !== undefined || required.includes(name)) checks[name]?.(given[name], `${key}.${name}`);
    }
  };
}
