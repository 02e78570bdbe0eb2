import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import type { EmptyDatabaseOptions } from './database.ts';

// PGlite starts slowly and holds one database, so an emptied instance waits here for the next test.
const idle: Record<'C' | 'default', PGlite[]> = { C: [], default: [] };

/** Undoes what a test may have left: settings of the session, and schemas of any name. */
async function makeNew(db: PGlite): Promise<void> {
  await db.exec('DISCARD ALL');
  const { rows } = await db.query<{ name: string }>(
    "SELECT quote_ident(nspname) AS name FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema'",
  );
  for (const { name } of rows) await db.exec(`DROP SCHEMA ${name} CASCADE`);
  await db.exec('CREATE SCHEMA public; SET search_path = public');
}

/**
 * An empty PostgreSQL on a loopback port, for the ordinary `pg` driver.
 * All its connections share one session: do not run queries on two of them at once.
 */
export async function startPglite({
  locale,
}: EmptyDatabaseOptions): Promise<{ url: string; drop(): Promise<void> }> {
  const waiting = idle[locale ?? 'default'];
  const db =
    waiting.pop() ??
    (await PGlite.create({
      extensions: { citext, pg_trgm },
      initDbStartParams: locale
        ? [`--locale=${locale}`, `--lc-ctype=${locale}`, `--lc-collate=${locale}`]
        : [],
    }));
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 100 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    async drop() {
      await server.stop();
      await makeNew(db);
      waiting.push(db);
    },
  };
}
