import { createRequire } from 'node:module';
import mongoose9, { type Mongoose } from 'mongoose';

// The adapter's package installs the older major version under another name.
const mongoose8: Mongoose = createRequire(new URL('../package.json', import.meta.url))('mongoose8');

// `npm run test:versions` installs the one version that it is about.
const installed = process.env.VERSION_ROUND ? [mongoose9] : [mongoose8, mongoose9];

export const versions = installed.map((mongoose) => ({ mongoose, version: mongoose.version }));

/** The ids of the rows that a query finds, in ascending order. */
export async function idsOf(rows: PromiseLike<readonly Record<string, unknown>[]>): Promise<number[]> {
  return (await rows).map((row) => row.id as number).sort((a, b) => a - b);
}
