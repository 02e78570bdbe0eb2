import { findBrowser } from './browser.mjs';
import { build, install, run, say } from './workspace.mjs';

install();
build();
say(
  process.env.CASES ? `Running the cases in ${process.env.CASES}.` : 'Running the tests and the type tests.',
);
if (!process.env.POSTGRES_URL)
  say('POSTGRES_URL is not set: PostgreSQL is PGlite, which takes some seconds to start.');
if (!process.env.MYSQL_URL) say('MYSQL_URL is not set: MySQL is skipped.');
if (!process.env.MONGODB_URL) say('MONGODB_URL is not set: MongoDB is a stand-in.');
if (!findBrowser())
  say('No Chromium or Chrome is on PATH, and CHROME_PATH is not set: the browser tests are skipped.');
process.exitCode = run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)]);
