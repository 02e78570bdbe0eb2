import { DISPUTES } from './disputed.ts';
import { exceptionOf } from './faults.ts';
import { describeErrorCases, reportRows } from './report.ts';
import type { Result } from './run.ts';

function table(header: readonly string[], body: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The number of cases for each adapter, set of databases, outcome and reason. */
function exceptionRows(results: readonly Result[]): string[][] {
  const databasesByCase = new Map<string, Set<string>>();
  for (const result of results) {
    const { outcome, reason } = exceptionOf(result) ?? {};
    if (!result.backend || !reason) continue;
    const key = JSON.stringify([
      result.id,
      result.backend.adapter,
      outcome,
      reason.replace(/[|*_<[]/g, '\\$&'),
    ]);
    databasesByCase.set(key, (databasesByCase.get(key) ?? new Set<string>()).add(result.backend.database));
  }
  const counts = new Map<string, number>();
  for (const [key, databases] of databasesByCase) {
    const [, adapter, ...rest] = JSON.parse(key);
    const row = JSON.stringify([adapter, [...databases].sort().join(', '), ...rest]);
    counts.set(row, (counts.get(row) ?? 0) + 1);
  }
  return [...counts].sort().map(([row, count]) => [...JSON.parse(row), String(count)]);
}

/** The page of the docs that says what each backend gets right. */
export function supportPage(results: readonly Result[]): string {
  return `# Support

The conformance suite writes this page, and fails when it is out of date. To renew it, set \`MYSQL_URL\` and run \`npm test -- conformance --update\`.

Each case in the table is a search or a request with its right rows, and runs on a live database. A request is right only if both \`paginate\` and \`applySearch\` (or \`toPrismaArgs\`) give its page. \`toSql\` only filters, so there all its matching rows are compared with memory's.

${table(['Adapter', 'Database', 'Right', 'Refused', 'Other rows'], reportRows(results))}

${describeErrorCases(results)}

${DISPUTES.map(({ id, reason }) => `The case \`${id}\` is disputed, and not counted. ${reason}`).join('\n\n')}

The cases have run on these servers:

| Database | Has run on |
| --- | --- |
| postgres | PostgreSQL 15 and 18, and PGlite |
| mysql | MySQL 8.0, 8.4 and 9.6, and MariaDB 10.11 |
| sqlite | SQLite 3.53 |
| mongodb | MongoDB 7.0, 8.0 and 8.3, a cluster of two shards on 8.0, and the tests' own stand-in |

## Exceptions

A refusal is a \`QueryError\` with the code \`unsupported\`. Each adapter's page has the rules behind its cases.

${table(['Adapter', 'Databases', 'Outcome', 'Reason', 'Cases'], exceptionRows(results))}
`;
}
