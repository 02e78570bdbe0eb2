import type { Catalog, CatalogColumn, KeyColumn, Select } from './catalog.ts';

// A virtual table's columns cannot be read where its module is not loaded.
const TABLES = `(SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND sql NOT LIKE 'CREATE VIRTUAL%')`;

// A primary key may hold NULL, unless it is the rowid. That one has no index of its own.
const IS_ROWID = `c.pk AND NOT EXISTS (SELECT 1 FROM pragma_index_list(t.name) WHERE origin = 'pk')`;

const COLUMNS = `SELECT t.name AS "table", c.name, c.cid AS position, c.type, NOT (c."notnull" OR ${IS_ROWID}) AS nullable
FROM ${TABLES} t, pragma_table_xinfo(t.name) c`;

// A foreign key may spell names in any letter case, and may leave out the column that it refers to.
const KEYS = `SELECT t.name AS "table", 'p' AS id, 'primary' AS kind, c.name, c.pk AS position, NULL AS target, NULL AS referred
FROM ${TABLES} t, pragma_table_info(t.name) c WHERE c.pk > 0
UNION ALL
SELECT t.name, 'i' || i.name, 'unique', c.name, c.seqno, NULL, NULL
FROM ${TABLES} t, pragma_index_list(t.name) i, pragma_index_info(i.name) c WHERE i."unique" AND NOT i.partial
UNION ALL
SELECT t.name, 'f' || f.id, 'foreign', f."from", f.seq, r.name, c.name
FROM ${TABLES} t, pragma_foreign_key_list(t.name) f, ${TABLES} r, pragma_table_xinfo(r.name) c
WHERE r.name = f."table" COLLATE NOCASE
  AND CASE WHEN f."to" IS NULL THEN c.pk = f.seq + 1 ELSE c.name = f."to" COLLATE NOCASE END`;

export async function sqliteCatalog(select: Select): Promise<Catalog> {
  const rows = await select<CatalogColumn>(COLUMNS);
  const columns = rows.map((row) => ({ ...row, nullable: Boolean(row.nullable) }));
  return { columns, keys: await select<KeyColumn>(KEYS) };
}
