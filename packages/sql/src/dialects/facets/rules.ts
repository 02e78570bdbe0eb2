import type { Dialect } from '@wherekit/core';
import type { FacetRules } from './facet-rules.ts';
import { mysqlFacets } from './mysql.ts';
import { postgresFacets } from './postgres.ts';
import { sqliteFacets } from './sqlite.ts';

export const FACET_RULES: Readonly<Record<Dialect, FacetRules>> = {
  postgres: postgresFacets,
  mysql: mysqlFacets,
  sqlite: sqliteFacets,
};
