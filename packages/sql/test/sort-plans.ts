import type { Dialect } from '@wherekit/core';
import type { Knex } from 'knex';

/** What a database does for one statement. */
export interface Plan {
  readonly indexes: string[];
  /** It sorts all the rows that match, as no index has them in order. */
  readonly sortsAll: boolean;
  /** How many rows it reads. SQLite does not say. */
  readonly rowsRead: number | undefined;
  readonly text: string;
}

interface PostgresNode {
  'Node Type': string;
  'Relation Name'?: string;
  'Index Name'?: string;
  'Actual Rows': number;
  'Actual Loops': number;
  'Rows Removed by Filter'?: number;
  Plans?: PostgresNode[];
}

type Explain = (knex: Knex, sql: string, bindings: readonly Knex.Value[]) => Promise<Plan>;

const sum = (numbers: number[]): number => numbers.reduce((all, each) => all + each, 0);

export const EXPLAIN: Record<Dialect, Explain> = {
  async postgres(knex, sql, bindings) {
    const { rows } = await knex.raw(
      `EXPLAIN (ANALYZE, VERBOSE, FORMAT JSON) ${sql.replace(/\$\d+/g, '?')}`,
      bindings,
    );
    const within = (node: PostgresNode): PostgresNode[] => [node, ...(node.Plans ?? []).flatMap(within)];
    const nodes = within(rows[0]['QUERY PLAN'][0].Plan);
    const read = (node: PostgresNode) =>
      (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * node['Actual Loops'];
    return {
      indexes: nodes.flatMap((node) => node['Index Name'] ?? []),
      sortsAll: nodes.some((node) => node['Node Type'] === 'Sort'),
      rowsRead: sum(nodes.filter((node) => node['Relation Name']).map(read)),
      text: JSON.stringify(nodes[0]),
    };
  },

  async mysql(knex, sql, bindings) {
    const [steps]: [Record<string, unknown>[]] = await knex.raw(
      `EXPLAIN FORMAT=TRADITIONAL ${sql}`,
      bindings,
    );
    const reads = async (): Promise<number> => {
      const [counters]: [{ Value: string }[]] = await knex.raw(
        "SHOW SESSION STATUS WHERE Variable_name IN ('Handler_read_next', 'Handler_read_prev', 'Handler_read_rnd_next')",
      );
      return sum(counters.map(({ Value }) => Number(Value)));
    };
    // A condition that is pushed into the index would hide the rows that it passes over.
    await knex.raw("SET optimizer_switch = 'index_condition_pushdown=off'");
    const [first, before] = [await reads(), await reads()];
    await knex.raw(sql, bindings);
    const rowsRead = (await reads()) - before - (before - first);
    await knex.raw("SET optimizer_switch = 'default'");
    return {
      indexes: steps.flatMap(({ key }) => (key ? [String(key)] : [])),
      sortsAll: steps.some(({ Extra }) => String(Extra).includes('filesort')),
      rowsRead,
      text: JSON.stringify(steps),
    };
  },

  async sqlite(knex, sql, bindings) {
    const steps: { detail: string }[] = await knex.raw(`EXPLAIN QUERY PLAN ${sql}`, bindings);
    const text = steps.map(({ detail }) => detail).join('\n');
    return {
      indexes: [...text.matchAll(/INDEX (\w+)/g)].map(([, name]) => String(name)),
      sortsAll: text.includes('TEMP B-TREE FOR ORDER BY'),
      rowsRead: undefined,
      text,
    };
  },
};
