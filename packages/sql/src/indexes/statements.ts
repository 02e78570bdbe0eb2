import type { Dialect } from '@wherekit/core';
import { quoted } from '../dialects/spelling.ts';
import { leavesOf } from '../print.ts';
import { printStandalone } from '../to-sql.ts';
import type { IndexShape } from './index-table.ts';

export interface Index extends IndexShape {
  readonly table: string;
}

const LONGEST_NAME = 55;

function startsWith(whole: readonly string[], start: readonly string[]): boolean {
  return start.every((term, position) => whole[position] === term);
}

function nameOf({ table, terms, suffix }: Index): string {
  const columns = terms.flatMap(leavesOf).flatMap((leaf) => (leaf.kind === 'column' ? [leaf.name] : []));
  const words = [table.split('.').at(-1), ...new Set(columns), suffix ?? 'index'];
  return words.join('_').replace(/\W/g, '_').slice(0, LONGEST_NAME);
}

/** Leaves out an index that is the start of another, or of one of the `existing`. */
export function createStatements(
  wanted: readonly Index[],
  existing: readonly Index[],
  dialect: Dialect,
): string[] {
  const all = [...existing, ...wanted].map((index) => ({
    index,
    terms: index.terms.map((term) => printStandalone(term, dialect).text),
  }));
  const needed = all.slice(existing.length).filter((each) =>
    all.every((other, position) => {
      const isLike = other.index.table === each.index.table && other.index.method === each.index.method;
      const comesFirst = other.terms.length > each.terms.length || position < all.indexOf(each);
      return !(isLike && comesFirst && startsWith(other.terms, each.terms));
    }),
  );
  const uses = new Map<string, number>();
  const statements = needed.map(({ index, terms }) => {
    const base = nameOf(index);
    uses.set(base, (uses.get(base) ?? 0) + 1);
    const name = quoted(uses.get(base) === 1 ? base : `${base}_${uses.get(base)}`, dialect);
    const table = index.table.split('.').map((part) => quoted(part, dialect));
    // SQLite takes the database's name on the index, and not on the table.
    const qualifier = dialect === 'sqlite' ? table.splice(0, table.length - 1) : [];
    const method = index.method ? `USING ${index.method} ` : '';
    return `CREATE INDEX ${[...qualifier, name].join('.')} ON ${table.join('.')} ${method}(${terms.join(', ')})`;
  });
  const extensions = new Set(needed.flatMap(({ index }) => index.extension ?? []));
  return [...[...extensions].map((name) => `CREATE EXTENSION IF NOT EXISTS ${name}`), ...statements];
}
