// Only `suggest` imports this file. A syntax with no line here has no completions.

export { kqlCompleter } from './conventions/kql/completions.ts';
export { luceneCompleter } from './conventions/lucene/completions.ts';
export { odataCompleter } from './conventions/odata/completions.ts';
