// Compares the Django syntax with a real Django, from conda-forge, on the PostgreSQL at POSTGRES_URL.
import { join } from 'node:path';
import { programsOf } from './servers.mjs';
import { install, run, say } from './workspace.mjs';

const PACKAGES = ['django=6.0', 'django-filter=25.2', 'djangorestframework=3.17', 'psycopg=3'];

if (!process.env.POSTGRES_URL) {
  say('Set POSTGRES_URL to a PostgreSQL server on which a database may be created.');
  process.exit(1);
}
install();
const python = join(programsOf(PACKAGES), 'python');
const main = 'packages/testkit/test/django/main.ts';
process.exitCode = run(process.execPath, ['--import', 'tsx', main, python, ...process.argv.slice(2)]);
