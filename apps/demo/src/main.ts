import { DEFAULT_SEARCH, runDemo } from './demo.ts';

const words = process.argv.slice(2);
const search = words.length > 0 ? words.join(' ') : DEFAULT_SEARCH;
const succeeded = await runDemo(search, (paragraph) => console.log(`\n${paragraph}`));
process.exitCode = succeeded ? 0 : 1;
