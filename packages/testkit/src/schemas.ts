import { readFileSync } from 'node:fs';
import { defineSchemas, type SchemaDefinition } from '@wherekit/core';

type CatalogName = 'products' | 'brands' | 'reviews' | 'stores' | 'shifts';

export const definitions: Record<CatalogName, SchemaDefinition> = {
  ...JSON.parse(readFileSync(new URL('../acceptance/schemas.json', import.meta.url), 'utf8')),
  shifts: {
    naming: 'snake_case',
    fields: {
      id: 'integer',
      parentId: 'integer?',
      label: 'text',
      startsAt: 'time?',
      ref: 'objectId?',
      scores: 'integer[]?',
    },
    relations: {
      parent: { kind: 'one', schema: 'shifts', from: 'parentId', to: 'id' },
      children: { kind: 'many', schema: 'shifts', from: 'id', to: 'parentId' },
    },
  },
};

export const schemas = defineSchemas(definitions);

/** The moment at which every case runs. */
export const NOW: Date = new Date('2026-03-15T12:00:00.000Z');
