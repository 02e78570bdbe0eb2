import { defineSchema, parse } from '@wherekit/core';
import { openMongoDatabase } from '@wherekit/mongo-stand-in';
import { toMongo } from '@wherekit/mongoose';
import mongoose from 'mongoose';
import { expect, it } from 'vitest';

const paths = { tags: 'text[]', 'items.sku': 'text[]', 'years.2026': 'text[]' } as const;
const schema = defineSchema({ name: 'things', fields: { v: { type: 'json', paths } } });

// The stand-in has no indexes.
it.runIf(process.env.MONGODB_URL)('finds an element of a JSON path by its index', async () => {
  const { connection, close } = await openMongoDatabase(mongoose);
  try {
    const things = connection.collection('things');
    const codes = Array.from({ length: 100 }, (_, index) => `c${index}`);
    await things.insertMany(
      codes.map((code) => ({ v: { tags: [code], items: [{ sku: code }], years: { 2026: [code] } } })),
    );
    for (const path of Object.keys(paths)) {
      await things.createIndex({ [`v.${path}`]: 1 });
      const { executionStats } = await things
        .find(toMongo(parse(`v.${path}:c55`, schema)))
        .explain('executionStats');
      expect(executionStats, path).toMatchObject({ nReturned: 1, totalDocsExamined: 1 });
    }
  } finally {
    await close();
  }
});
