import type { Dialect, Query } from '@wherekit/core';
import {
  type Operand,
  type Parameter,
  printStandalone,
  type Sql,
  TRUE,
  whereSql,
} from '@wherekit/sql/builder';

export interface SqlAnswer {
  readonly type: 'sql';
  readonly whereClause: string;
  readonly parameters: (string | number | boolean)[];
  readonly parameterTypes: string[];
}

function isNumber({ type }: Parameter): boolean {
  return type === 'integer' || type === 'bigint' || type === 'float' || type === 'decimal';
}

/** SQLite reads text as a number only beside a column. Beside a count or a JSON value, it would compare as text. */
function withCasts<Node extends Sql | Operand>(given: Node): Node;
function withCasts(node: Sql | Operand): Sql | Operand {
  const beside = (left: Operand, value: Operand): Operand =>
    left.kind === 'column' && value.kind === 'parameter' ? value : withCasts(value);
  switch (node.kind) {
    case 'parameter':
      return isNumber(node) ? { kind: 'fragment', parts: ['CAST(', node, ' AS NUMERIC)'] } : node;
    case 'column':
      return node;
    case 'fragment':
      return {
        ...node,
        parts: node.parts.map((part) => (typeof part === 'string' ? part : withCasts(part))),
      };
    case 'and':
    case 'or':
      return { ...node, items: node.items.map((item) => withCasts(item)) };
    case 'not':
      return { ...node, item: withCasts(node.item) };
    case 'exists':
      return { ...node, subquery: withCasts(node.subquery) };
    case 'subquery':
      return { ...node, where: withCasts(node.where) };
    case 'null':
      return { ...node, left: withCasts(node.left) };
    case 'compare':
      return { ...node, left: withCasts(node.left), right: beside(node.left, node.right) };
    case 'in':
      return {
        ...node,
        left: withCasts(node.left),
        values: node.values.map((value) => beside(node.left, value)),
      };
    case 'between':
      return {
        ...node,
        left: withCasts(node.left),
        low: beside(node.left, node.low),
        high: beside(node.left, node.high),
      };
  }
}

/** Numbers are strings, as rsearch's are, and so no client's JSON reader can round them. */
export function sqlAnswer(query: Query, dialect: Dialect): SqlAnswer {
  const tree = whereSql(query, dialect) ?? TRUE;
  const { text, parameters } = printStandalone(dialect === 'sqlite' ? withCasts(tree) : tree, dialect);
  return {
    type: 'sql',
    whereClause: text,
    parameters: parameters.map((parameter) =>
      isNumber(parameter) ? String(parameter.value) : parameter.value,
    ),
    parameterTypes: parameters.map(({ type }) => (type === 'bigint' ? 'integer' : type)),
  };
}
