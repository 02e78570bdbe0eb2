import { expectTypeOf, test } from 'vitest';
import { builderFor } from '../builder/builder.ts';
import { defineSchema } from '../define.ts';
import type { Limits } from '../errors/limits.ts';

const fields = { id: 'integer', color: 'text', madeAt: 'datetime' } as const;

test('only a listed facet compiles', () => {
  const p = builderFor(defineSchema({ name: 'items', fields, facets: ['color', 'madeAt._year'] }));
  p.query(p.and(), { facets: ['color', 'madeAt._year'] });
  // @ts-expect-error
  p.query(p.and(), { facets: ['id'] });
  // @ts-expect-error
  defineSchema({ name: 'items', fields, facets: ['colour'] });
});

test('a whole set of limits needs no facetValues', () => {
  expectTypeOf<Omit<Limits, 'facetValues'>>().toExtend<Limits>();
});
