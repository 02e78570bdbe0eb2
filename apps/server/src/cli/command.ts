import { InputError } from '../input-error.ts';
import { BadQuery } from './bad-query.ts';

const USAGE = `Usage:
  wherekit serve [--config file]    (serve --help lists its other flags)
  wherekit translate --schema file --to postgres|mysql|sqlite|mongodb|prisma|<syntax> <query>
  wherekit filter [--schema file] <query> [file]

Options of translate and filter:
  --syntax name     The query's syntax. Default: lucene
  --name schema     Which schema, where the file has several. Default: the first
  --time-zone zone  For dates with no offset. Default: UTC

filter reads JSON, JSON Lines, CSV and TSV, plain or in gzip. Where it cannot tell:
  --separator c         One character, or tab
  --header-line n       The line that names a table's columns
  --encoding name       Such as windows-1251
  --date-order dmy|mdy  For dates such as 01/02/2026
  --decimal-mark .|,    For numbers such as 1,234

Exit codes: 1 for a bad query, 2 for a bad file or flag.`;

// Each loads only what it needs, so that a filter in a pipeline does not wait for a web server's code.
const COMMANDS = new Map<string, (args: string[]) => Promise<void>>([
  ['serve', async (args) => (await import('../serve.ts')).serve(args)],
  ['translate', async (args) => (await import('./translate.ts')).translateCommand(args)],
  ['filter', async (args) => (await import('./filter.ts')).filterCommand(args)],
]);

/** Runs the command line, and gives its exit code. */
export async function runCommand([name, ...args]: string[]): Promise<number> {
  const asksForHelp = (arg: string | undefined): boolean => arg === '--help' || arg === '-h';
  if (name === 'help' || asksForHelp(name) || (name !== 'serve' && args.some(asksForHelp))) {
    console.log(USAGE);
    return 0;
  }
  try {
    const command = COMMANDS.get(name ?? '');
    if (!command) throw new InputError(name === undefined ? USAGE : `Unknown command "${name}".\n\n${USAGE}`);
    await command(args);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof BadQuery)) throw error;
    console.error(error.message);
    return error instanceof BadQuery ? 1 : 2;
  }
}
