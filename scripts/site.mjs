// Builds the manual and the playground into static files. docs/playground.md lists the options.
import { build, install, run, say } from './workspace.mjs';

install();
build('@wherekit/demo');
say('Building the site.');
process.exitCode = run(process.execPath, [
  '--import',
  'tsx',
  'apps/site/src/main.ts',
  ...process.argv.slice(2),
]);
