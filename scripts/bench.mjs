import { join } from 'node:path';
import { build, install, root, run } from './workspace.mjs';

install();
build('@wherekit/bench');
// In its own folder the benchmark imports the built packages, as an application does.
process.exitCode = run(process.execPath, ['--import', 'tsx', 'src/main.ts', ...process.argv.slice(2)], {
  cwd: join(root, 'apps', 'bench'),
});
