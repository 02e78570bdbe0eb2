import type { FieldOptions } from '@wherekit/core';
import { sharedByCopies } from '@wherekit/core/adapter';

// A transformer is an ORM's pair of functions between a column and an entity. It is code,
// so what it keeps of equality and order is learnt by running it on a few samples.

type Conversion = Pick<FieldOptions, 'transform' | 'operators' | 'sortable'>;
type Transform = NonNullable<FieldOptions['transform']>;
type Convert = (value: unknown) => unknown;

interface Codec {
  readonly to: Convert;
  readonly from: Convert;
  /** The field type of what the column stores. */
  readonly type: string;
  /** The stored values of an enum. */
  readonly values?: readonly unknown[] | undefined;
}

const PRESENCE: Conversion = { operators: ['exists'], sortable: false };
const EQUALITY: Conversion = { operators: ['exists', 'eq', 'in'], sortable: false };
const ORDER: Conversion = { operators: ['exists', 'eq', 'in', 'lt', 'lte', 'gt', 'gte'] };

const NUMBERS = [-5000, -3, 0, 1, 2, 3, 10, 100, 1200, 70_000, 1_700_000_000];
const DAYS = ['1999-12-31', '2026-03-01', '2026-11-20'];

/** As an ORM gives them to a transformer, in ascending order. */
const STORED_SAMPLES: Readonly<Record<string, readonly unknown[]>> = {
  integer: NUMBERS,
  float: NUMBERS,
  bigint: NUMBERS.map(String),
  decimal: NUMBERS.map(String),
  boolean: [false, true],
  date: DAYS,
  datetime: DAYS.map((day) => new Date(`${day}T10:30:00Z`)),
  time: ['01:02:03', '10:30:00'],
  uuid: ['0a1b2c3d-0000-4000-8000-00000000000f'],
  text: ['12', 'Ab c', 'N', 'Y', 'abc'],
};

/** For a column whose stored form cannot be guessed, as with encryption. */
const SHOWN_SAMPLES: readonly (readonly unknown[])[] = [
  ['Ab c', 'abc'],
  ['ab c', 'abc'],
  [3, 12],
  [false, true],
  [new Date('2026-03-01T10:30:00Z')],
];

const INSTANT = /^\d{4}-\d\d-\d\dT.*(?:Z|[+-]\d\d:\d\d)$/;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** How to read a user's text as each kind of value that an entity may hold. Undefined means that it is none. */
const READERS: Readonly<Record<string, (text: string) => unknown>> = {
  string: (text) => text,
  number: (text) => (NUMBER.test(text.trim()) ? Number(text) : undefined),
  bigint: (text) => (/^[+-]?\d+$/.test(text.trim()) ? BigInt(text) : undefined),
  boolean: (text) => (/^(?:true|false)$/i.test(text) ? /^t/i.test(text) : undefined),
  date: (text) => (INSTANT.test(text) ? new Date(text) : undefined),
};

const showers = sharedByCopies('transformers', new WeakMap<Transform, Convert>());

/** The function that turns a plain stored value into what the entity shows, if this is a transformer's `transform`. */
export function showerOf(transform: Transform | undefined): Convert | undefined {
  return transform && showers.get(transform);
}

function kindOf(value: unknown): string {
  return value instanceof Date ? 'date' : typeof value;
}

/** A value as a client would see it in JSON, so a wrapper such as a Decimal is its digits. */
function textOf(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value).replace(/^"|"$/g, '') : String(value);
}

function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

function isSame(a: unknown, b: unknown, type: string): boolean {
  const [first, second] = [textOf(a), textOf(b)];
  if (type === 'date') return first.replace('T00:00:00.000Z', '') === second;
  if (type === 'text' || !NUMBER.test(first)) return first === second;
  return withoutNoise(Number(first)) === withoutNoise(Number(second));
}

/** 12.34 times 100 is 1234.0000000000002. */
function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

/** Values that the entity may hold, which come back the same after they are stored. */
function shownSamples({ to, from, type }: Codec, stored: readonly unknown[]): readonly unknown[] {
  const kept = stored.filter((each) =>
    holds(() => from(each) !== null && isSame(to(from(each)), each, type)),
  );
  if (kept.length > 0) return kept.map(from).filter((each) => each !== undefined);
  const survives = (each: unknown): boolean =>
    holds(() => kindOf(from(to(each))) === kindOf(each) && textOf(from(to(each))) === textOf(each));
  return SHOWN_SAMPLES.find((samples) => samples.every(survives)) ?? [];
}

function keepsOrder(shown: readonly unknown[], { type }: Codec): boolean {
  if (['text', 'enum', 'uuid'].includes(type) || shown.length < 2) return false;
  const numbers = shown.map((each) => (typeof each === 'boolean' ? Number.NaN : Number(each)));
  return numbers.every((each, index) => index === 0 || each > (numbers[index - 1] as number));
}

/** A number that the transformer would round lies between two stored ones, and must equal neither. */
function storedNumber(shown: unknown, { to, from, type }: Codec): unknown {
  const stored = to(shown);
  if (type === 'float' || !NUMBER.test(textOf(stored))) return stored;
  const side = Math.sign(withoutNoise(Number(shown)) - withoutNoise(Number(from(stored))));
  if (side) return Number(stored) + side * (type === 'decimal' ? 1e-7 : 0.5);
  return typeof stored === 'number' ? withoutNoise(stored) : stored;
}

function transformOf(codec: Codec, kind: string, isOrdered: boolean): Transform {
  const transform: Transform = (text) => {
    const takesAnyText = kind === 'string' && ['text', 'enum'].includes(codec.type);
    if (!takesAnyText && text.toLowerCase() === 'null') return null;
    const shown = READERS[kind]?.(text);
    if (shown === undefined) throw new TypeError('The entity holds no such value.');
    const stored = isOrdered ? storedNumber(shown, codec) : codec.to(shown);
    if (stored === undefined || stored === null) throw new TypeError('The column stores no such value.');
    const isLost = !isOrdered && !takesAnyText && !isSame(codec.from(stored), shown, 'decimal');
    if (isLost) throw new TypeError('The column would store another value.');
    return stored as ReturnType<Transform>;
  };
  showers.set(transform, (plain) => {
    const shown = codec.from(codec.type === 'datetime' ? new Date(String(plain)) : plain);
    return typeof shown === 'bigint' || shown instanceof Date ? textOf(shown) : (shown ?? null);
  });
  return transform;
}

/** The entity shows what is stored. Text may still be tidied on its way in, as by lower-casing. */
function tidying({ to, type }: Codec, stored: readonly unknown[]): Conversion {
  if (type !== 'text') return {};
  const samples = [...stored, ' Ab '];
  const tidies = holds(
    () => samples.some((each) => to(each) !== each) && samples.every((each) => to(to(each)) === to(each)),
  );
  return tidies ? { transform: (text) => String(to(text)) } : {};
}

/**
 * The options that make a field's searched values pass through its column's transformer.
 *
 * @internal
 */
export function conversionOf(codec: Codec): Conversion {
  const { type, values } = codec;
  const stored = type.startsWith('enum') ? values : STORED_SAMPLES[type.replace('[]', '')];
  if (!stored) return {};
  if (type.endsWith('[]')) return holds(() => isSame(codec.from(stored), stored, 'text')) ? {} : PRESENCE;
  if (stored.every((each) => holds(() => isSame(codec.from(each), each, type))))
    return tidying(codec, stored);

  const shown = shownSamples(codec, stored);
  const kind = kindOf(shown[0]);
  const isRepeatable = shown.every((each) => new Set([each, each].map(codec.to).map(textOf)).size === 1);
  if (!READERS[kind]) return PRESENCE;
  const isOrdered = isRepeatable && keepsOrder(shown, codec);
  const transform = transformOf(codec, kind, isOrdered);
  if (!isRepeatable) return { ...PRESENCE, transform };
  return { ...(isOrdered ? ORDER : EQUALITY), transform };
}
