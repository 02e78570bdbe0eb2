import type { Dialect } from '@wherekit/core';

export interface Visit {
  readonly id: number;
  readonly mood: string | null;
  readonly stage: string | null;
}

/** In the order of the database's enum. */
export const MOODS = ['sad', 'ok', 'happy'];

const TYPES = {
  postgres: { mood: 'mood', time: 'timestamp(6)', texts: 'text[]', json: 'jsonb' },
  mysql: { mood: "enum('sad','ok','happy')", time: 'datetime(6)', texts: 'json', json: 'json' },
  sqlite: { mood: 'TEXT', time: 'DATETIME', texts: 'JSONB', json: 'JSONB' },
};

const quoted = (text: string | null): string => (text === null ? 'NULL' : `'${text}'`);

/** Every other time has microseconds, where the database holds them. */
function seenAt(id: number, dialect: Dialect): string | null {
  if (id % 5 === 0) return null;
  const time = new Date(Date.UTC(2026, 0) + id * 60_000).toISOString();
  if (dialect === 'sqlite') return time.replace('Z', '+00:00');
  return time.replace('T', ' ').replace('Z', id % 2 === 0 ? '250' : '');
}

/** The statements that make the tables of the models `visit` and `note`, with a note for each visit. */
export function visitTables(dialect: Dialect, visits: readonly Visit[]): string[] {
  const { mood, time, texts, json } = TYPES[dialect];
  const tuples = visits.map(({ id, ...visit }) => {
    const tags = dialect === 'postgres' ? `{tag${id}}` : `["tag${id}"]`;
    const values = [`C${id}`, `Zoë${id}x`, visit.mood, visit.stage, seenAt(id, dialect), tags];
    return `(${id}, ${id % 2 === 0}, ${[...values, `{"ref":"r${id}"}`].map(quoted)})`;
  });
  return [
    `CREATE TABLE visit (
      id integer PRIMARY KEY, paid boolean NOT NULL, code varchar(12) NOT NULL, name varchar(40) NOT NULL,
      mood ${mood}, stage varchar(12), seen ${time}, tags ${texts}, extra ${json}
    )`,
    `INSERT INTO visit VALUES ${tuples}`,
    'CREATE TABLE note (id integer PRIMARY KEY, visit_id integer NOT NULL)',
    'INSERT INTO note SELECT id, id FROM visit',
  ];
}
