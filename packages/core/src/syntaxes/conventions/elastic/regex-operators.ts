/** The flag that turns each of Lucene's own operators on, by name and as a bit of `flags_value`. */
const FLAGS = new Map<string, readonly [name: string, bit: number]>([
  ['&', ['INTERSECTION', 1]],
  ['~', ['COMPLEMENT', 2]],
  ['#', ['EMPTY', 4]],
  ['@', ['ANYSTRING', 8]],
  ['<', ['INTERVAL', 32]],
]);

// Escapes and classes are matched only to pass over them.
const TOKEN = /\\.|\[(?:[^\\\]]|\\.)*\]|<\d+-\d+>|[&~#@"]/gs;

/** The first operator in a regex that the flags turn on. Ours would take it for plain text. */
export function luceneOperatorIn(source: string, flags: string): string | undefined {
  const names = flags.toUpperCase().split('|');
  const hasAll = names.includes('ALL');
  return source.match(TOKEN)?.find((token) => {
    const [name, bit = 0] = FLAGS.get(token.charAt(0)) ?? [];
    if (!name) return token === '"' && hasAll;
    return hasAll || names.includes(name) || (Number(flags) & bit) !== 0;
  });
}
