import { join } from 'node:path';
import { build, install, root, run, say } from './workspace.mjs';

install();
build('@wherekit/demo');
say('Running the demo.');
// In its own folder the demo imports the built packages, as an application does.
process.exitCode = run(process.execPath, ['--import', 'tsx', 'src/main.ts', ...process.argv.slice(2)], {
  cwd: join(root, 'apps', 'demo'),
});
