import type { Catalog, CatalogColumn, KeyColumn, Select } from './catalog.ts';

const TABLES = `tables AS (
  SELECT c.oid, n.nspname || '.' || c.relname AS qualified,
    CASE WHEN pg_table_is_visible(c.oid) THEN CAST(c.relname AS text) ELSE n.nspname || '.' || c.relname END AS name
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'
)`;

// A domain stands for its base type, which may be another domain.
const BASES = `bases AS (
  SELECT oid, oid AS base FROM pg_type WHERE typtype <> 'd'
  UNION ALL SELECT d.oid, b.base FROM pg_type d JOIN bases b ON b.oid = d.typbasetype
)`;

const COLUMNS = `WITH RECURSIVE ${TABLES}, ${BASES}
SELECT t.name AS "table", t.qualified, a.attname AS name, a.attnum AS position, NOT a.attnotnull AS nullable,
  CASE WHEN e.typtype = 'e' THEN 'enum' ELSE CAST(e.typname AS text) END
    || CASE WHEN y.typcategory = 'A' THEN '[]' ELSE '' END AS type,
  ARRAY(SELECT CAST(enumlabel AS text) FROM pg_enum WHERE enumtypid = e.oid ORDER BY enumsortorder) AS "values"
FROM tables t
JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped
JOIN bases yb ON yb.oid = a.atttypid JOIN pg_type y ON y.oid = yb.base
JOIN bases eb ON eb.oid = CASE WHEN y.typcategory = 'A' THEN y.typelem ELSE y.oid END
JOIN pg_type e ON e.oid = eb.base`;

const KEYS = `WITH ${TABLES}
SELECT t.name AS "table", 'i' || i.indexrelid AS id, CASE WHEN i.indisprimary THEN 'primary' ELSE 'unique' END AS kind,
  a.attname AS name, k.position, NULL AS target, NULL AS referred
FROM tables t JOIN pg_index i ON i.indrelid = t.oid AND i.indisunique AND i.indisvalid AND i.indpred IS NULL
JOIN unnest(CAST(i.indkey AS int2[])) WITH ORDINALITY k(number, position) ON k.position <= i.indnkeyatts
LEFT JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.number
UNION ALL
SELECT t.name, 'f' || f.oid, 'foreign', a.attname, k.position, r.name, b.attname
FROM tables t JOIN pg_constraint f ON f.conrelid = t.oid AND f.contype = 'f' AND f.conparentid = 0
JOIN tables r ON r.oid = f.confrelid
CROSS JOIN unnest(f.conkey, f.confkey) WITH ORDINALITY k(own, other, position)
JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.own
JOIN pg_attribute b ON b.attrelid = r.oid AND b.attnum = k.other`;

export async function postgresCatalog(select: Select): Promise<Catalog> {
  const columns = await select<CatalogColumn & { qualified: string }>(COLUMNS);
  const unqualified = new Map(columns.map(({ qualified, table }) => [qualified, table]));
  return { columns, keys: await select<KeyColumn>(KEYS), unqualified };
}
