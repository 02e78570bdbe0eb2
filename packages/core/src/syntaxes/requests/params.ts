import { recogniseCopies } from '../../errors/copies.ts';

export type Scalar = string | number | bigint | boolean | null;

/** A request's data. It has no plain objects, so that no key of a user's ever meets a prototype. */
export type Input = Scalar | Input[] | Params;
export type Param = readonly [key: string, value: Input];

// Up to this many keys, searching a list is quicker than a Map, which must hash each new string first.
const MOST_SEARCHED = 16;

/** An object of a request: keys with their values, in order. */
export class Params {
  static {
    recogniseCopies(Params, 'Params');
  }

  private readonly pairs: [key: string, value: Input][] = [];
  private index: Map<string, [key: string, value: Input]> | undefined = undefined;

  constructor(entries?: readonly Param[]) {
    if (entries) for (const [key, value] of entries) this.set(key, value);
  }

  get entries(): readonly Param[] {
    return this.pairs;
  }

  get size(): number {
    return this.pairs.length;
  }

  keys(): string[] {
    return this.pairs.map(([key]) => key);
  }

  has(key: string): boolean {
    return this.pairOf(key) !== undefined;
  }

  get(key: string): Input | undefined {
    return this.pairOf(key)?.[1];
  }

  set(key: string, value: Input): void {
    const pair = this.pairOf(key);
    if (pair) pair[1] = value;
    else this.add(key, value);
  }

  /** For a key that is known to be new. */
  add(key: string, value: Input): void {
    const pair: [string, Input] = [key, value];
    this.index?.set(key, pair);
    if (this.pairs.push(pair) > MOST_SEARCHED)
      this.index ??= new Map(this.pairs.map((each) => [each[0], each]));
  }

  private pairOf(key: string): [string, Input] | undefined {
    if (this.index) return this.index.get(key);
    for (let i = this.pairs.length - 1; i >= 0; i--) {
      const pair = this.pairs[i] as [string, Input];
      if (pair[0].length === key.length && pair[0] === key) return pair;
    }
    return undefined;
  }
}
