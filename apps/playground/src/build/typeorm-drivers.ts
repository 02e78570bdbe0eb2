import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

const DRIVER = /\/(?:Postgres|Mysql|BetterSqlite3)Driver$/;

/**
 * TypeORM's browser build swaps these drivers for empty classes, as a browser cannot reach their databases. The
 * playground only needs them to write SQL, so it keeps the real ones.
 */
export const typeormDrivers: Plugin = {
  name: 'typeorm-drivers',
  enforce: 'pre',
  resolveId: {
    filter: { id: DRIVER },
    handler: (source, importer) => importer && resolve(dirname(importer), `${source}.js`),
  },
};
