// The playground links to the manual, so the whole site is built and served.
import { run } from './workspace.mjs';

process.exitCode = run(process.execPath, ['scripts/site.mjs', '--serve', ...process.argv.slice(2)]);
