import type { Query } from '@wherekit/core';
import { dialectOf } from '@wherekit/core/adapter';
import { narrowEveryUse, whereSql } from '@wherekit/sql/builder';
import type { KyselyPlugin, OperationNode } from 'kysely';
import { STATEMENTS } from './members.ts';
import { targetAt, toNode } from './render.ts';
import { afterChange, rewritePlugin } from './rewrite.ts';
import { type Context, shapeOf } from './shape.ts';
import { checkInstalledVersion } from './version.ts';
import type { KyselyOptions } from './where.ts';

interface PluginOptions extends KyselyOptions {
  /** Throws where a statement has no table to filter. Default: whether the query was read with `requireFilter`. */
  readonly required?: boolean;
}

/**
 * Narrows each use of the schema's table, under any alias. Unless it is `required`, it leaves other statements alone.
 *
 * @example
 * ```ts
 * await db.selectFrom('products').selectAll().withPlugin(searchPlugin(query, { required: true })).execute();
 * ```
 */
export function searchPlugin(query: Query, options: PluginOptions = {}): KyselyPlugin {
  checkInstalledVersion();
  const dialect = dialectOf(query, options.dialect, 'searchPlugin');
  const { alias, required = query.requireFilter } = options;
  // This also throws at once if the database cannot run the filter.
  const isEmpty = whereSql(query, dialect) === undefined;
  const context: Context = {
    dialect,
    render: (condition, placement) => toNode(condition, targetAt(placement, dialect)),
  };

  return rewritePlugin((node: OperationNode) => {
    if (isEmpty && !required) return node;
    const readsRows = node.kind in STATEMENTS || node.kind === 'RawNode';
    return afterChange(node, (slot) => {
      const isFound = readsRows && narrowEveryUse(shapeOf(slot, context), query, { dialect, alias });
      if (isFound || !required) return;
      throw new TypeError(
        `The statement has no table "${alias ?? query.schema.table}" to filter. For a view with another name, pass { alias }.`,
      );
    });
  });
}
