import { readFileSync } from 'node:fs';

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

/** A page of the manual, by its path under `docs`. */
export function manualPage(path: string): string {
  return read(`../../../docs/${path}`);
}

/** A recipe as the manual shows it: a code block that imports from the one installed package. */
export function recipeBlock(name: string): string {
  const code = read(`../src/${name}.ts`).replaceAll(/'@wherekit(?:\/core)?/g, "'wherekit");
  return `\`\`\`ts\n${code}\`\`\``;
}
