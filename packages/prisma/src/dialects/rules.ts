import type { Dialect } from '@wherekit/core';
import type { DialectRules } from './dialect.ts';
import { mysql } from './mysql.ts';
import { postgres } from './postgres.ts';
import { sqlite } from './sqlite.ts';

export const RULES: Readonly<Record<Dialect, DialectRules>> = { postgres, mysql, sqlite };
