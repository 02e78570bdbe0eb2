import type { Dialect, Query } from '@wherekit/core';
import { toPrismaArgs } from '@wherekit/prisma';
import type { Compiled } from '../search/outputs.ts';
import { asCode } from './code.ts';

export function compile(query: Query, dialect: Dialect): Compiled {
  return {
    call: `prisma.country.findMany(toPrismaArgs(query, { dialect: '${dialect}' }))`,
    code: asCode(toPrismaArgs(query, { dialect })),
  };
}
