import type { Dialect } from '@wherekit/core';

/** How one database writes names and parameters in the text of a statement. */
interface Spelling {
  readonly quoteMark: string;
  /** Whether it reads a name without quotes as lower case. */
  readonly lowersBareNames: boolean;
  /** What stands for a parameter. Positions count from 1. */
  placeholder(position: number): string;
}

export const SPELLINGS: Readonly<Record<Dialect, Spelling>> = {
  postgres: { quoteMark: '"', lowersBareNames: true, placeholder: (position) => `$${position}` },
  mysql: { quoteMark: '`', lowersBareNames: false, placeholder: () => '?' },
  // SQLite reads a misspelt name in double quotes as a string, and would return wrong rows with no error.
  sqlite: { quoteMark: '`', lowersBareNames: false, placeholder: () => '?' },
};

/**
 * A name in the database's quotes.
 *
 * @internal
 */
export function quoted(name: string, dialect: Dialect): string {
  const mark = SPELLINGS[dialect].quoteMark;
  return mark + name.replaceAll(mark, mark + mark) + mark;
}
