import type { Dialect } from '@wherekit/core';

export const prismaExceptions: {
  id: string;
  databases: Dialect[];
  outcome: 'refused' | 'differs';
  reason: string;
}[] = [];
