import type { Catalog, CatalogColumn, KeyColumn, Select } from './catalog.ts';

const COLUMNS = `SELECT table_name AS \`table\`, column_name AS name, ordinal_position AS position,
  CAST(column_type AS CHAR) AS type, is_nullable AS nullable, collation_name AS collation, VERSION() AS version
FROM information_schema.columns WHERE table_schema = DATABASE()`;

const UNIQUE_KEYS = `SELECT table_name AS \`table\`, CONCAT('i', index_name) AS id,
  IF(index_name = 'PRIMARY', 'primary', 'unique') AS kind, column_name AS name, seq_in_index AS position,
  NULL AS target, NULL AS referred
FROM information_schema.statistics WHERE table_schema = DATABASE() AND non_unique = 0`;

const FOREIGN_KEYS = `SELECT table_name AS \`table\`, CONCAT('f', constraint_name) AS id, 'foreign' AS kind,
  column_name AS name, ordinal_position AS position, referenced_table_name AS target, referenced_column_name AS referred
FROM information_schema.key_column_usage WHERE table_schema = DATABASE() AND referenced_table_schema = DATABASE()`;

// MariaDB's JSON is LONGTEXT with a check.
const MARIADB_CHECKS = `SELECT table_name AS \`table\`, check_clause AS clause
FROM information_schema.check_constraints WHERE constraint_schema = DATABASE()`;

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', 0: '\0' };

/** The values of `enum('a','it''s')`. */
function enumValues(type: string): string[] {
  return [...type.matchAll(/'((?:[^']|'')*)'/g)].map(([, value = '']) =>
    value.replaceAll("''", "'").replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter),
  );
}

export async function mysqlCatalog(select: Select): Promise<Catalog> {
  const rows = await select<
    Omit<CatalogColumn, 'nullable'> & { nullable: string; collation: string | null; version: string }
  >(COLUMNS);
  const isMariadb = rows[0]?.version.includes('MariaDB');
  const checks = isMariadb ? await select<{ table: string; clause: string }>(MARIADB_CHECKS) : [];
  const checked = new Set(checks.map(({ table, clause }) => `${table}\0${clause}`));
  const columns = rows.map(({ table, name, position, type, nullable, collation }): CatalogColumn => {
    const column = { table, name, position, type, nullable: nullable === 'YES' };
    if (type.startsWith('enum(')) return { ...column, type: 'enum', values: enumValues(type) };
    if (checked.has(`${table}\0json_valid(\`${name}\`)`)) return { ...column, type: 'json' };
    if (type.startsWith('set(')) return { ...column, type: 'set' };
    return collation ? { ...column, native: `${type} collate ${collation}` } : column;
  });
  return {
    columns,
    keys: [...(await select<KeyColumn>(UNIQUE_KEYS)), ...(await select<KeyColumn>(FOREIGN_KEYS))],
  };
}
