// Compares the Lucene, KQL and Elasticsearch syntaxes with an OpenSearch of their own, from conda-forge.
import { chownSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOST, programsOf, startServer, withServers } from './servers.mjs';
import { install, run, say } from './workspace.mjs';

const OPENSEARCH = 'opensearch=3.5';

const NOBODY = 65534;

/** OpenSearch does not run as root. So root gives it the folder, and runs it as the user `nobody`. */
function userFor(folder) {
  if (process.getuid?.() !== 0) return {};
  for (const path of ['.', ...readdirSync(folder, { recursive: true })])
    chownSync(join(folder, path), NOBODY, NOBODY);
  return { uid: NOBODY, gid: NOBODY };
}

async function startOpenSearch(programs, folder) {
  const home = join(programs, '..', 'libexec', 'opensearch');
  const config = join(folder, 'config');
  cpSync(join(home, 'config'), config, { recursive: true });
  // The package leaves out this folder, as it is empty, and the server needs it.
  mkdirSync(join(home, 'plugins'), { recursive: true });
  const settings = {
    'discovery.type': 'single-node',
    'network.host': HOST,
    'transport.port': 0,
    'path.data': join(folder, 'data'),
    'path.logs': join(folder, 'logs'),
    'cluster.routing.allocation.disk.threshold_enabled': false,
  };
  writeFileSync(join(config, 'opensearch.yml'), JSON.stringify(settings));
  // The log of the garbage collector would be written into the installation.
  const jvmOptions = join(config, 'jvm.options');
  writeFileSync(jvmOptions, readFileSync(jvmOptions, 'utf8').replace(/^.*-Xlog:.*$/gm, ''));
  const env = {
    ...process.env,
    OPENSEARCH_JAVA_HOME: join(programs, '..', 'lib', 'jvm'),
    OPENSEARCH_JAVA_OPTS: '-Xms256m -Xmx256m -XX:TieredStopAtLevel=1 -XX:-AlwaysPreTouch',
    OPENSEARCH_PATH_CONF: config,
    OPENSEARCH_TMPDIR: folder,
  };
  const options = { env, cwd: folder, ...userFor(folder) };
  const port = await startServer(join(home, 'bin', 'opensearch'), (free) => [`-Ehttp.port=${free}`], options);
  return `http://${HOST}:${port}`;
}

install();
const programs = programsOf([OPENSEARCH]);
await withServers(async (folder) => {
  say('Starting OpenSearch.');
  const url = await startOpenSearch(programs, folder);
  const main = 'packages/testkit/test/opensearch/main.ts';
  process.exitCode = run(process.execPath, ['--import', 'tsx', main, url, ...process.argv.slice(2)]);
});
