import { registerFunctions, type SqliteConnection } from '@wherekit/sql/sqlite';

// As much of the sqlite3 driver as Sequelize calls, over better-sqlite3.

interface Connection extends SqliteConnection {
  prepare(sql: string): {
    readonly reader: boolean;
    all(...values: unknown[]): unknown[];
    run(...values: unknown[]): { changes: number; lastInsertRowid: number | bigint };
  };
  pragma(text: string): unknown;
  close(): unknown;
}

type Opener = new (
  file: string,
  options: { readonly: boolean; fileMustExist: boolean; timeout: number },
) => Connection;
type Callback = (this: unknown, error: unknown, rows?: unknown[]) => void;

const HAS_FUNCTIONS = Symbol.for('wherekit.sqliteFunctions');
const MODES = { OPEN_READONLY: 1, OPEN_READWRITE: 2, OPEN_CREATE: 4 };

// sqlite3 waits a second for a lock. better-sqlite3 would block the process, and so the transaction that holds it.
const BUSY_WAITS = 50;
const BUSY_WAIT_MILLISECONDS = 20;

/** Sequelize looks for this class by its name, to give ids to the rows of a `bulkCreate`. */
const { Statement } = {
  Statement: class {
    lastID = 0;
    changes = 0;
  },
};

/** better-sqlite3 takes no boolean or date, and would bind an integer as a float. */
function bindable(value: unknown): unknown {
  const plain = typeof value === 'boolean' || value instanceof Date ? Number(value) : (value ?? null);
  return Number.isSafeInteger(plain) ? BigInt(plain as number) : plain;
}

function argumentsOf(parameters: object): unknown[] {
  if (Array.isArray(parameters)) return parameters.map(bindable);
  return [
    Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name.slice(1), bindable(value)])),
  ];
}

/** Sequelize tells errors apart by the code and the message that sqlite3 gives them. */
function asSqlite3Error(error: unknown): Error & { code?: string } {
  const failure = error as Error & { code?: string };
  const [code] = /^SQLITE_[A-Z]+/.exec(failure.code ?? '') ?? [];
  return code ? Object.assign(failure, { code, message: `${code}: ${failure.message}` }) : failure;
}

async function execute(
  connection: Connection,
  sql: string,
  parameters: object,
): Promise<[object, unknown[]]> {
  for (let waits = 0; ; waits++) {
    try {
      const statement = connection.prepare(sql);
      if (statement.reader) return [new Statement(), statement.all(...argumentsOf(parameters))];
      const { changes, lastInsertRowid } = statement.run(...argumentsOf(parameters));
      return [Object.assign(new Statement(), { changes, lastID: Number(lastInsertRowid) }), []];
    } catch (error) {
      const failure = asSqlite3Error(error);
      if (failure.code !== 'SQLITE_BUSY' || waits === BUSY_WAITS) throw failure;
      await new Promise((resolve) => setTimeout(resolve, BUSY_WAIT_MILLISECONDS));
    }
  }
}

export function hasFunctions(dialectModule: object | undefined): boolean {
  return dialectModule !== undefined && HAS_FUNCTIONS in dialectModule;
}

/**
 * A `dialectModule` that runs Sequelize on better-sqlite3, with the function that regex, fuzzy and proximity searches
 * need. The usual driver, sqlite3, cannot have that function.
 *
 * @example
 * ```ts
 * import Database from 'better-sqlite3';
 * import { Sequelize } from 'sequelize';
 *
 * new Sequelize({ dialect: 'sqlite', storage: 'shop.db', dialectModule: sqliteModule(Database) });
 * ```
 */
export function sqliteModule(BetterSqlite: Opener): object {
  class Database {
    readonly filename: string;
    private connection!: Connection;
    private queue: Promise<unknown> = Promise.resolve();

    constructor(filename: string, mode: number, done: Callback) {
      this.filename = filename;
      const options = {
        readonly: !(mode & MODES.OPEN_READWRITE),
        fileMustExist: !(mode & MODES.OPEN_CREATE),
      };
      this.inTurn(done, async () => {
        this.connection = new BetterSqlite(filename, { ...options, timeout: 0 });
        // Sequelize turns them on, unless it is told not to.
        this.connection.pragma('foreign_keys = OFF');
        registerFunctions(this.connection);
        return [];
      });
    }

    serialize(steps: () => void): void {
      steps();
    }

    all(sql: string, parameters?: object | Callback, done?: Callback): void {
      if (typeof parameters === 'function') this.all(sql, [], parameters as Callback);
      else this.inTurn(done, () => execute(this.connection, sql, parameters ?? []));
    }

    run(sql: string, parameters?: object, done?: Callback): void {
      this.all(sql, parameters, function (error) {
        done?.call(this, error);
      });
    }

    close(done?: Callback): void {
      this.inTurn(done, async () => [this.connection?.close() as object]);
    }

    private inTurn(
      done: Callback | undefined,
      step: () => Promise<[context?: object, rows?: unknown[]]>,
    ): void {
      this.queue = this.queue.then(step).then(
        ([context, rows]) => done?.call(context, null, rows),
        (error) => done?.(error),
      );
    }
  }
  return { ...MODES, Database, [HAS_FUNCTIONS]: true };
}
