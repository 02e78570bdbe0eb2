// Follows a quick start in an empty project, and compares the answers with those that the page shows.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/workspace.mjs';
import { asTested } from './as-tested.mjs';
import { withMongo, withPostgres } from './databases.mjs';
import { createProject } from './project.mjs';
import { readPage } from './read-page.mjs';
import { withServer } from './server.mjs';

export const PAGES = [
  ...readdirSync(join(root, 'docs/quick-start')).map((name) => `docs/quick-start/${name}`),
  'README.md',
];

const GIT_URL = 'git+file:///path/to/wherekit';
const DATABASES = { DATABASE_URL: withPostgres, MONGODB_URL: withMongo };
// Generating a Prisma client never runs this engine, but downloads it unless the variable names a file.
const NO_DOWNLOADS = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };

/** The variable that the page sets to its database. The check gives it a database of its own instead. */
function databaseVariableOf(steps) {
  const commands = steps.map(({ command }) => command).join('\n');
  const [, variable, name] = /^export (\w+)=\S+\/(\w+)$/m.exec(commands) ?? [];
  assert.ok(variable in DATABASES, 'The page exports neither DATABASE_URL nor MONGODB_URL.');
  if (variable === 'DATABASE_URL') assert.match(commands, new RegExp(`^createdb ${name}$`, 'm'));
  return variable;
}

async function runCommand(project, command, tarball) {
  if (/^(createdb|export (DATABASE|MONGODB)_URL)\b/.test(command)) return;
  if (!command.startsWith('npm install ')) return project.run('sh', '-c', command);
  const names = command.split(/ +/).slice(2);
  return project.install(names.map((name) => (name === GIT_URL ? tarball : asTested(name))));
}

async function checkRequest(project, port, { command, answer }) {
  assert.match(command, /\blocalhost:3000\//);
  const curl = command.replace('localhost:3000', `localhost:${port}`);
  const options = `--silent --show-error --noproxy localhost --max-time 60 --write-out '%{http_code}'`;
  const output = await project.run('sh', '-c', `${curl} ${options}`);
  const [body, status] = [output.slice(0, -3), Number(output.slice(-3))];
  // Only the answer to a mistake has a `status`.
  assert.deepEqual(
    { command, status, body },
    { command, status: answer.status ?? 200, body: JSON.stringify(answer) },
  );
}

/** `tarball` is the package that a git install gave. It stands for the git URL, which takes a minute to build. */
export async function followPage(page, folder, tarball) {
  const markdown = readFileSync(join(root, page), 'utf8');
  const { steps, start, requests } = readPage(markdown, { isFirstExampleOnly: page === 'README.md' });
  const variable = databaseVariableOf(steps);

  await DATABASES[variable](async (url) => {
    const project = createProject(folder, { ...NO_DOWNLOADS, [variable]: url });
    for (const { file, text, command } of steps) {
      if (file) project.write(file, text);
      else await runCommand(project, command, tarball);
    }
    const sendRequests = async (port) => {
      for (const request of requests) await checkRequest(project, port, request);
    };
    await withServer(project, start, sendRequests);
    // A second start finds the table and its rows already there.
    await withServer(project, start, sendRequests);
  });
}
