import type { Query } from '@wherekit/core';
import { toMongo } from '@wherekit/mongoose';
import type { Compiled } from '../search/outputs.ts';
import { asCode } from './code.ts';

export function compile(query: Query): Compiled {
  const embedded = [...query.schema.relations.values()].map(({ ref }) => ref.property);
  return {
    call: `Country.find(toMongo(query, ${asCode({ embedded })}))`,
    code: asCode(toMongo(query, { embedded })),
  };
}
