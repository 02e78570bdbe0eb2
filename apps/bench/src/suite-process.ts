import type { Suite } from './figure.ts';

const [name = '', effort = ''] = process.argv.slice(2);
const suite: Suite = (await import(`./suites/${name}.ts`))[name];
const figures = await suite(JSON.parse(effort));
process.send?.(figures, () => process.disconnect());
