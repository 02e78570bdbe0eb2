import type { PrismaException } from '../prisma/exceptions.ts';
import { reportRows } from './report.ts';
import type { Result } from './run.ts';

function table(header: readonly string[], body: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function exceptionRows(exceptions: readonly PrismaException[]): string[][] {
  const counts = new Map<string, number>();
  for (const { databases, outcome, reason } of exceptions) {
    const row = JSON.stringify([
      databases.toSorted().join(', '),
      outcome,
      reason.replace(/[|*_<[]/g, '\\$&'),
    ]);
    counts.set(row, (counts.get(row) ?? 0) + 1);
  }
  return [...counts].sort().map(([row, count]) => [...JSON.parse(row), String(count)]);
}

/** The page of the docs that says what each backend gets right. */
export function supportPage(results: readonly Result[], exceptions: readonly PrismaException[]): string {
  return `# Support

The conformance suite writes this page, and fails when it is out of date. To renew it, set \`MYSQL_URL\` and run \`npm test -- conformance --update\`.

Each case is a search or a request with its right rows, or its right error, and runs on a live database. The figures are the same on each of these servers:

| Database | Has run on |
| --- | --- |
| postgres | PostgreSQL 15 and 18, and PGlite |
| mysql | MySQL 8.0, 8.4 and 9.6, and MariaDB 10.11 |
| sqlite | SQLite 3.53 |
| mongodb | MongoDB 7.0, 8.0 and 8.3, and the tests' own stand-in |

${table(['Adapter', 'Database', 'Right', 'Refused', 'Other rows'], reportRows(results))}

## Prisma's exceptions

A refusal is a \`QueryError\` with the code \`unsupported\`. [Prisma](prisma.md) has the rules behind these cases.

${table(['Databases', 'Outcome', 'Reason', 'Cases'], exceptionRows(exceptions))}
`;
}
