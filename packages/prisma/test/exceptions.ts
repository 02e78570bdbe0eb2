import type { Dialect } from '@wherekit/core';
import type { KnownException } from '../../testkit/src/backend.ts';

interface PrismaException extends KnownException {
  readonly databases: Dialect[];
}

const EVERY_DATABASE: Dialect[] = ['postgres', 'mysql', 'sqlite'];

function cases(file: string, ...numbers: number[]): string[] {
  return numbers.map((number) => `${file}-${number}`);
}

const groups: (Omit<PrismaException, 'id'> & { ids: string[] })[] = [
  {
    ids: [
      ...cases('lucene', 5, 6, 11, 73, 74, 90, 91),
      ...cases('syntax-bookshelf', 2),
      ...cases('syntax-criteria', 1, 2),
      ...cases('syntax-django', 1, 4, 5),
      ...cases('originals', 49),
      ...cases('syntax-elastic', 21),
      ...cases('syntax-ex', 6),
      ...cases('syntax-feathers', 8),
      ...cases('syntax-infix', 1, 5),
      ...cases('syntax-kavach', 4),
      ...cases('syntax-odata', 1, 14, 17, 18, 19),
      ...cases('syntax-restfulFilter', 3),
      ...cases('syntax-rsql', 6),
      ...cases('syntax-snaapi', 6),
      ...cases('syntax-strapi', 1, 2, 7, 9),
      ...cases('syntax-veloze', 3),
    ],
    databases: ['mysql'],
    outcome: 'differs',
    reason: "Letter case and accents follow the column's collation.",
  },
  {
    ids: [...cases('lucene', 85), ...cases('syntax-infix', 2), ...cases('syntax-odata', 15)],
    databases: ['sqlite'],
    outcome: 'refused',
    reason: 'Nothing escapes "%" or "_" in a pattern, and a range can test only how a text starts.',
  },
  {
    ids: [...cases('meaning', 4, 7), ...cases('syntax-cimcloud', 15, 16), ...cases('syntax-odata', 29)],
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'There is no regex operator, and LIKE cannot repeat a class.',
  },
  {
    ids: [
      ...cases('meaning', 1, 2, 5, 6, 8, 9, 10, 12),
      ...cases('syntax-akita', 3),
      ...cases('syntax-django', 7),
      ...cases('syntax-postgrest', 6),
    ],
    databases: ['mysql'],
    outcome: 'refused',
    reason: "The regex keeps letter case, which the column's collation may not.",
  },
  {
    ids: [...cases('meaning', 2, 9, 10, 12), ...cases('syntax-django', 7)],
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
    ids: [
      ...cases('meaning', 48, 49, 50, 51, 52, 53, 65),
      ...cases('shifts', 8, 9, 10),
      ...cases('syntax-elastic', 17),
      ...cases('syntax-filterQuery', 13, 14),
      ...cases('clients', 18),
      ...cases('syntax-kql', 15),
      ...cases('syntax-nautobot', 2),
      ...cases('syntax-odata', 38),
      ...cases('originals', 5, 6, 42, 43, 44),
      ...cases('syntax-postgrest', 8, 9),
      ...cases('syntax-restfulFilter', 6),
      ...cases('originals', 14),
    ],
    databases: ['sqlite'],
    outcome: 'refused',
    reason: 'There is no operator on the elements of a JSON array.',
  },
  {
    ids: [...cases('meaning', 52), ...cases('originals', 6)],
    databases: ['postgres', 'mysql'],
    outcome: 'refused',
    reason: "An array's elements can be tested for equality only.",
  },
  {
    ids: [...cases('meaning', 55), ...cases('originals', 5, 44)],
    databases: ['postgres'],
    outcome: 'refused',
    reason: 'A native array can be told empty or not, and counted no further.',
  },
  {
    ids: [...cases('meaning', 60), ...cases('syntax-filterQuery', 3)],
    databases: ['sqlite'],
    outcome: 'refused',
    reason: 'No operator finds the JSON values that are not text.',
  },
  {
    ids: [
      ...cases('meaning', 62, 63, 66, 67, 69),
      ...cases('syntax-django', 21),
      ...cases('syntax-elastic', 18),
      ...cases('originals', 18, 19),
      ...cases('syntax-filterQuery', 15, 17, 19),
    ],
    databases: ['sqlite'],
    outcome: 'refused',
    reason: 'A JSON value has no "<" or ">".',
  },
  {
    ids: [...cases('meaning', 87, 95), ...cases('syntax-odata', 37), ...cases('syntax-suffix', 11)],
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'Related rows can be told none or some, and counted no further.',
  },
  {
    ids: [
      ...cases('syntax-bookshelf', 2),
      ...cases('syntax-ex', 6),
      ...cases('syntax-odata', 14, 17, 18),
      ...cases('syntax-snaapi', 6),
      ...cases('syntax-strapi', 7),
      ...cases('originals', 49),
    ],
    databases: ['sqlite'],
    outcome: 'differs',
    reason: 'LIKE ignores ASCII case, and only the start of a text can be tested without it.',
  },
  {
    ids: cases('features', 25, 26),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'Ignoring accents needs classes of letters, which LIKE lacks.',
  },
  {
    ids: cases('syntax-cimcloud', 11, 12),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'There is no operator on bits.',
  },
  {
    ids: [...cases('originals', 21), ...cases('syntax-elastic', 1, 2, 3, 4, 5, 6)],
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'A distance takes arithmetic, which neither where nor orderBy has.',
  },
  {
    ids: cases('requests', 14, 16),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'orderBy takes neither a JSON path nor a computed score.',
  },
  {
    ids: cases('features', 1, 2, 3, 4, 5, 7, 8),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'Neither where nor orderBy can calculate, or join texts.',
  },
  {
    ids: cases('features', 11, 12, 13, 14, 16, 36),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'Neither where nor orderBy takes the sum or the average of related rows.',
  },
  {
    ids: cases('features', 17, 18, 19, 20, 35, 37),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'There is no operator for a part of a date. Only a year is a range.',
  },
  {
    ids: cases('features', 31),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason:
      "orderBy cannot follow a list of values that is not the column's own order. Only toPrismaArgs refuses: paginate reads each value in turn.",
  },
  {
    ids: cases('features', 32),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: 'orderBy cannot ignore case, except on a citext column.',
  },
  {
    ids: cases('requests', 12),
    databases: ['postgres'],
    outcome: 'refused',
    reason:
      'orderBy cannot order the rows that lack an optional relation when its field is required. Only toPrismaArgs refuses: paginate reads those rows apart.',
  },
  {
    ids: cases('features', 33),
    databases: EVERY_DATABASE,
    outcome: 'refused',
    reason: "groupBy takes neither an array's elements nor a related field.",
  },
];

/** Every case that Prisma does not get right. */
export const prismaExceptions: PrismaException[] = groups.flatMap(({ ids, ...exception }) =>
  ids.map((id) => ({ id, ...exception })),
);
