import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { countries } from './countries/index.ts';

/** Writes the countries to a temporary SQLite file, which the seven SQL ORMs share. */
export function createSqliteFile(): { path: string; remove(): void } {
  const folder = mkdtempSync(join(tmpdir(), 'wherekit-demo-'));
  const path = join(folder, 'countries.sqlite');
  const db = new Database(path);
  db.transaction(() => {
    writeCountries(db);
    writeLinks(db, 'languages');
    writeLinks(db, 'borders');
  })();
  db.close();
  return { path, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

function writeCountries(db: Database.Database): void {
  db.exec(`CREATE TABLE countries (
    code TEXT PRIMARY KEY, name TEXT NOT NULL, official_name TEXT NOT NULL, region TEXT NOT NULL, subregion TEXT,
    area REAL, landlocked BOOLEAN NOT NULL, independent BOOLEAN, capitals JSONB NOT NULL,
    lat REAL NOT NULL, lon REAL NOT NULL
  )`);
  const insert = db.prepare(`INSERT INTO countries VALUES (
    @code, @name, @officialName, @region, @subregion, @area, @landlocked, @independent, @capitals, @lat, @lon
  )`);
  for (const country of countries) {
    insert.run({
      ...country,
      ...country.location,
      landlocked: Number(country.landlocked),
      independent: country.independent === null ? null : Number(country.independent),
      capitals: JSON.stringify(country.capitals),
    });
  }
}

function writeLinks(db: Database.Database, table: 'languages' | 'borders'): void {
  db.exec(`CREATE TABLE ${table} (
    country_code TEXT NOT NULL, code TEXT NOT NULL, name TEXT NOT NULL, PRIMARY KEY (country_code, code)
  )`);
  const insert = db.prepare(`INSERT INTO ${table} VALUES (@countryCode, @code, @name)`);
  for (const link of countries.flatMap((country) => country[table])) insert.run(link);
}
