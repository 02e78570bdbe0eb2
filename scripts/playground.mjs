import { join } from 'node:path';
import { build, install, root, run, say } from './workspace.mjs';

install();
build('@wherekit/demo');
say('Starting the playground.');
// In its own folder the playground imports the built packages, as an application does.
process.exitCode = run(process.execPath, ['--import', 'tsx', 'src/server/main.ts'], {
  cwd: join(root, 'apps', 'playground'),
});
