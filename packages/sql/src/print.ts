import type { Column, Operand, Parameter, Sql, Subquery } from './tree.ts';

/**
 * How one builder writes the three things that must never be plain text. Each is called in the order of the text.
 *
 * @example
 * ```ts
 * const bindings: Parameter['value'][] = [];
 * const parameter: Printer['parameter'] = ({ value }) => `$${bindings.push(value)}`;
 * ```
 */
export interface Printer {
  column(column: Column): string;
  parameter(parameter: Parameter): string;
  /** With its brackets. */
  subquery(subquery: Subquery): string;
}

/**
 * Writes a piece of the tree as text. An OR comes in brackets, so the result is safe to AND.
 *
 * @example
 * ```ts
 * declare const printer: Printer;
 * const sql = print(whereSql(query, 'postgres') ?? TRUE, printer);
 * ```
 */
export function print(node: Sql | Operand, printer: Printer): string {
  switch (node.kind) {
    case 'column':
      return printer.column(node);
    case 'parameter':
      return printer.parameter(node);
    case 'subquery':
      return printer.subquery(node);
    case 'fragment': {
      let text = '';
      for (const part of node.parts) text += typeof part === 'string' ? part : print(part, printer);
      return text;
    }
    case 'and':
      return node.items
        .map((item) => (item.kind === 'and' ? bracketed(item, printer) : print(item, printer)))
        .join(' AND ');
    case 'or':
      return `(${node.items.map((item) => (item.kind === 'and' ? bracketed(item, printer) : print(item, printer))).join(' OR ')})`;
    case 'not':
      return `NOT ${bracketed(node.item, printer)}`;
    case 'compare':
      return `${print(node.left, printer)} ${node.operator} ${print(node.right, printer)}`;
    case 'in': {
      const left = print(node.left, printer);
      return `${left} ${node.negated ? 'NOT IN' : 'IN'} (${node.values.map((value) => print(value, printer)).join(', ')})`;
    }
    case 'between':
      return `${print(node.left, printer)} BETWEEN ${print(node.low, printer)} AND ${print(node.high, printer)}`;
    case 'null':
      return `${print(node.left, printer)} ${node.negated ? 'IS NOT NULL' : 'IS NULL'}`;
    case 'exists':
      return `${node.negated ? 'NOT EXISTS' : 'EXISTS'} ${printer.subquery(node.subquery)}`;
  }
}

function bracketed(node: Sql, printer: Printer): string {
  return node.kind === 'or' ? print(node, printer) : `(${print(node, printer)})`;
}

/** The columns and parameters in a piece of the tree, those of its subqueries too. */
export function leavesOf(node: Sql | Operand): (Column | Parameter)[] {
  const leaves: (Column | Parameter)[] = [];
  const collect = (leaf: Column | Parameter): string => {
    leaves.push(leaf);
    return '';
  };
  const printer: Printer = {
    column: collect,
    parameter: collect,
    subquery: ({ select, where }) => print(select, printer) + print(where, printer),
  };
  print(node, printer);
  return leaves;
}
