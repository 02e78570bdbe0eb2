import type { Dialect } from '@wherekit/core';

export function quoted(name: string, dialect: Dialect): string {
  // SQLite reads a misspelt name in double quotes as a string, and returns wrong rows without a word.
  const mark = dialect === 'postgres' ? '"' : '`';
  return mark + name.replaceAll(mark, mark + mark) + mark;
}
