import type { Dialect } from '@wherekit/core';
import type { EmptyDatabase } from '@wherekit/empty-databases';

interface Plan {
  /** The indexes that are searched, as opposed to read from end to end. */
  readonly searches: string[];
  /** The tables that are read from end to end, with or without an index. */
  readonly scans: string[];
  readonly sorts: boolean;
}

interface PostgresNode {
  'Node Type': string;
  'Relation Name'?: string;
  'Index Name'?: string;
  'Index Cond'?: string;
  'Recheck Cond'?: string;
  Plans?: PostgresNode[];
}

type Explain = (database: EmptyDatabase, sql: string, params: readonly unknown[]) => Promise<Plan>;

export const EXPLAIN: Record<Dialect, Explain> = {
  async sqlite(database, sql, params) {
    const steps = (await database.query(`EXPLAIN QUERY PLAN ${sql}`, params)).map(({ detail }) =>
      String(detail),
    );
    return {
      searches: steps.flatMap((step) => /^SEARCH .* INDEX (\w+) \(/.exec(step)?.[1] ?? []),
      // Names that start with `wk_` are JSON arrays, and no tables.
      scans: steps.flatMap((step) => /^SCAN (?!wk_)(\w+)/.exec(step)?.[1] ?? []),
      sorts: steps.some((step) => step.includes('TEMP B-TREE')),
    };
  },
  async postgres(database, sql, params) {
    const [row = {}] = await database.query(`EXPLAIN (FORMAT JSON) ${sql}`, params);
    const within = (node: PostgresNode): PostgresNode[] => [node, ...(node.Plans ?? []).flatMap(within)];
    const nodes = within((row['QUERY PLAN'] as [{ Plan: PostgresNode }])[0].Plan);
    return {
      searches: nodes.flatMap((node) => (node['Index Cond'] ? (node['Index Name'] ?? []) : [])),
      scans: nodes.flatMap((node) =>
        node['Index Cond'] || node['Recheck Cond'] ? [] : (node['Relation Name'] ?? []),
      ),
      sorts: nodes.some((node) => node['Node Type'].endsWith('Sort')),
    };
  },
  async mysql(database, sql, params) {
    const steps = await database.query(`EXPLAIN FORMAT=TRADITIONAL ${sql}`, params);
    const isScan = ({ type }: (typeof steps)[number]) => type === 'ALL' || type === 'index';
    return {
      searches: steps.filter((step) => step.key && !isScan(step)).map(({ key }) => String(key)),
      // `<subquery2>` is no table, but the rows that another step has found.
      scans: steps
        .filter(isScan)
        .map(({ table }) => String(table))
        .filter((table) => !/^(?:<|wk_)/.test(table)),
      sorts: steps.some(({ Extra }) => String(Extra).includes('filesort')),
    };
  },
};
