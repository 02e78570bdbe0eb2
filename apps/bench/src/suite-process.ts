import type { Effort, Suite } from './figure.ts';

const [name = '', effortJson = '', part = ''] = process.argv.slice(2);
const parts: Suite[] = [(await import(`./suites/${name}.ts`))[name]].flat();
const effort: Effort = JSON.parse(effortJson);
// A quick run has no timings to keep apart.
const chosen = effort.quick ? parts : parts.slice(Number(part), Number(part) + 1);
const figures = [];
for (const suite of chosen) figures.push(...(await suite(effort)));
process.send?.({ figures, isLast: chosen.at(-1) === parts.at(-1) }, () => process.disconnect());
