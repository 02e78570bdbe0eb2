import type { Dialect } from '@wherekit/core';

export interface PrismaException {
  readonly id: string;
  readonly databases: Dialect[];
  /** `refused` throws `unsupported`. `differs` returns other rows, as the docs say it may. */
  readonly outcome: 'refused' | 'differs';
  readonly reason: string;
}

const EVERY_DATABASE: Dialect[] = ['postgres', 'mysql', 'sqlite'];

function cases(file: string, ...numbers: number[]): string[] {
  return numbers.map((number) => `${file}-${number}`);
}

const groups: (Omit<PrismaException, 'id'> & { ids: string[] })[] = [
  {
    ids: cases('lucene', 5, 6, 11, 73, 74, 90, 91),
    databases: ['mysql'],
    outcome: 'differs',
    reason: "Letter case and accents follow the column's collation.",
  },
  {
    ids: cases('lucene', 85),
    databases: ['sqlite'],
    outcome: 'refused',
    reason: 'Nothing escapes "%" or "_" in a pattern, and a range can test only how a text starts.',
  },
  {
    ids: cases('meaning', 4, 7),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'There is no regex operator, and LIKE cannot repeat a class.',
  },
  {
    ids: cases('meaning', 1, 2, 5, 6, 8, 9, 10, 12),
    databases: ['mysql'],
    outcome: 'refused',
    reason: "The regex keeps letter case, which the column's collation may not.",
  },
  {
    ids: cases('meaning', 2, 9, 10, 12),
    databases: ['sqlite'],
    outcome: 'refused',
    reason: 'The regex keeps letter case, which LIKE does not.',
  },
  {
    ids: cases('meaning', 21, 22, 24, 25, 26, 27, 28, 29),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'Fuzzy matching of one word, and proximity, need word boundaries, which LIKE lacks.',
  },
  {
    ids: cases('meaning', 48, 49, 50, 51, 52, 53, 65),
    databases: ['sqlite'],
    outcome: 'refused',
    reason: 'There is no operator on the elements of a JSON array.',
  },
  {
    ids: cases('meaning', 52),
    databases: ['postgres', 'mysql'],
    outcome: 'refused',
    reason: "An array's elements can be tested for equality only.",
  },
  {
    ids: cases('meaning', 55),
    databases: ['postgres'],
    outcome: 'refused',
    reason: 'A native array can be told empty or not, and counted no further.',
  },
  {
    ids: cases('meaning', 60),
    databases: ['sqlite'],
    outcome: 'refused',
    reason: 'No operator finds the JSON values that are not text.',
  },
  {
    ids: cases('meaning', 62, 63, 66, 67, 69),
    databases: ['sqlite'],
    outcome: 'refused',
    reason: 'A JSON value has no "<" or ">".',
  },
  {
    ids: cases('meaning', 87, 95),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'Related rows can be told none or some, and counted no further.',
  },
];

/** Every case that Prisma does not get right. One that starts to pass fails the suite. */
export const prismaExceptions: PrismaException[] = groups.flatMap(({ ids, ...exception }) =>
  ids.map((id) => ({ id, ...exception })),
);
