import type { Catalog, CatalogColumn, KeyColumn, Select } from './catalog.ts';
import { typeResolver } from './postgres-types.ts';

const TABLES = `tables AS (
  SELECT c.oid, c.relrowsecurity AS secured, c.relhassubclass AND c.relkind = 'r' AS inherited, n.nspname || '.' || c.relname AS qualified,
    CASE WHEN pg_table_is_visible(c.oid) THEN CAST(c.relname AS text) ELSE n.nspname || '.' || c.relname END AS name
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'
)`;

const COLUMNS = `WITH ${TABLES}
SELECT t.name AS "table", t.qualified, a.attname AS name, a.attnum AS position, CAST(NOT a.attnotnull AS text) AS nullable,
  CAST(a.atttypid AS text) AS type, CAST(a.atttypmod AS text) AS modifier
FROM tables t JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped`;

interface ColumnRow extends Omit<CatalogColumn, 'nullable'> {
  readonly qualified: string;
  readonly nullable: string;
  readonly modifier: string;
}

// A deferred key may be broken inside a transaction, and a key does not hold in the tables that inherit from its own.
const IS_ENFORCED = 'f.convalidated AND NOT (f.condeferrable OR r.secured OR r.inherited OR t.inherited)';

// Options 1 and 2 are DESC NULLS LAST and NULLS FIRST.
const NULLS_FIRST = `WITH ${TABLES}
SELECT DISTINCT t.name AS "table", a.attname AS name
FROM tables t JOIN pg_index i ON i.indrelid = t.oid AND i.indisvalid
CROSS JOIN unnest(CAST(i.indkey AS int2[]), CAST(i.indoption AS int2[])) k(number, flags)
JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.number AND NOT a.attnotnull
WHERE k.flags IN (1, 2)`;

const KEYS = `WITH ${TABLES}
SELECT t.name AS "table", 'i' || i.indexrelid AS id, CASE WHEN i.indisprimary THEN 'primary' ELSE 'unique' END AS kind,
  a.attname AS name, k.position, NULL AS target, NULL AS referred
FROM tables t JOIN pg_index i ON i.indrelid = t.oid AND i.indisunique AND i.indisvalid AND i.indpred IS NULL
JOIN unnest(CAST(i.indkey AS int2[])) WITH ORDINALITY k(number, position) ON k.position <= i.indnkeyatts
LEFT JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.number
UNION ALL
SELECT t.name, 'f' || f.oid, CASE WHEN ${IS_ENFORCED} THEN 'enforced' ELSE 'foreign' END, a.attname, k.position, r.name, b.attname
FROM tables t JOIN pg_constraint f ON f.conrelid = t.oid AND f.contype = 'f' AND f.conparentid = 0
JOIN tables r ON r.oid = f.confrelid
CROSS JOIN unnest(f.conkey, f.confkey) WITH ORDINALITY k(own, other, position)
JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.own
JOIN pg_attribute b ON b.attrelid = r.oid AND b.attnum = k.other`;

export async function postgresCatalog(select: Select): Promise<Catalog> {
  const rows = await select<ColumnRow>(COLUMNS);
  const resolve = await typeResolver(select);
  const nullsFirst = await select<Pick<CatalogColumn, 'table' | 'name'>>(NULLS_FIRST);
  const columns = rows.map(({ table, name, position, nullable, type, modifier }) => {
    const column = { table, name, position, nullable: nullable === 'true', ...resolve(type, modifier) };
    const hasNullsFirst = nullsFirst.some((each) => each.table === table && each.name === name);
    return hasNullsFirst ? { ...column, indexNulls: 'first' as const } : column;
  });
  const unqualified = new Map(rows.map(({ qualified, table }) => [qualified, table]));
  return { columns, keys: await select<KeyColumn>(KEYS), unqualified };
}
