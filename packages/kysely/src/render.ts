import type { Dialect } from '@wherekit/core';
import {
  type Fragment,
  type Operand,
  type Placement,
  type Sql,
  type Subquery,
  withoutEscapes,
} from '@wherekit/sql/builder';
import {
  AliasNode,
  AndNode,
  type BinaryOperationNode,
  IdentifierNode,
  type OperationNode,
  type Operator,
  OperatorNode,
  OrNode,
  ParensNode,
  PrimitiveValueListNode,
  QueryNode,
  type RawNode,
  type ReferenceNode,
  SelectionNode,
  SelectQueryNode,
  TableNode,
  UnaryOperationNode,
  ValueListNode,
  ValueNode,
} from 'kysely';

/** The table that a query is put on. */
export interface Target {
  /** As columns are qualified with it: its alias, or else its name. */
  readonly table: TableNode;
  /** The database schema in which related tables are looked for. */
  readonly databaseSchema: string | undefined;
  readonly dialect: Dialect;
}

export function targetAt({ alias, databaseSchema }: Placement, dialect: Dialect): Target {
  return { table: tableNode(alias), databaseSchema, dialect };
}

export function aliased(node: OperationNode, alias: string): AliasNode {
  return AliasNode.create(node, IdentifierNode.create(alias));
}

export function tableNode(name: string, databaseSchema?: string): TableNode {
  const dot = name.indexOf('.');
  if (dot >= 0) return TableNode.createWithSchema(name.slice(0, dot), name.slice(dot + 1));
  return databaseSchema === undefined
    ? TableNode.create(name)
    : TableNode.createWithSchema(databaseSchema, name);
}

// The commonest nodes are built by hand, because Kysely's factories spend most of their time in `Object.freeze`.
function binary(left: OperationNode, operator: Operator, right: OperationNode): BinaryOperationNode {
  return {
    kind: 'BinaryOperationNode',
    leftOperand: left,
    operator: { kind: 'OperatorNode', operator } as OperatorNode,
    rightOperand: right,
  };
}

function reference(table: TableNode, name: string): ReferenceNode {
  return {
    kind: 'ReferenceNode',
    table,
    column: { kind: 'ColumnNode', column: { kind: 'IdentifierNode', name } },
  };
}

/** The result is safe to AND. */
export function toNode(node: Sql | Operand, target: Target): OperationNode {
  switch (node.kind) {
    case 'column': {
      const { alias } = node.source;
      return reference(alias === undefined ? target.table : TableNode.create(alias), node.name);
    }
    case 'parameter': {
      const safe = target.dialect === 'mysql' && withoutEscapes(node);
      return safe ? toNode(safe, target) : ValueNode.create(node.value);
    }
    case 'subquery':
      return selectNode(node, target);
    case 'fragment':
      return rawNode(node, target);
    case 'and':
    case 'or': {
      const join = node.kind === 'and' ? AndNode.create : OrNode.create;
      return ParensNode.create(
        node.items.map((item) => toNode(item, target)).reduce((all, item) => join(all, item)),
      );
    }
    case 'not':
      return UnaryOperationNode.create(
        OperatorNode.create('not'),
        ParensNode.create(toNode(node.item, target)),
      );
    case 'compare':
      return binary(toNode(node.left, target), node.operator, toNode(node.right, target));
    case 'in':
      return binary(toNode(node.left, target), node.negated ? 'not in' : 'in', listNode(node.values, target));
    case 'between':
      return binary(
        toNode(node.left, target),
        'between',
        AndNode.create(toNode(node.low, target), toNode(node.high, target)),
      );
    case 'null':
      return binary(
        toNode(node.left, target),
        node.negated ? 'is not' : 'is',
        ValueNode.createImmediate(null),
      );
    case 'exists':
      return UnaryOperationNode.create(
        OperatorNode.create(node.negated ? 'not exists' : 'exists'),
        selectNode(node.subquery, target),
      );
  }
}

function listNode(values: readonly Operand[], target: Target): OperationNode {
  return target.dialect !== 'mysql' && values.every((value) => value.kind === 'parameter')
    ? PrimitiveValueListNode.create(values.map(({ value }) => value))
    : ValueListNode.create(values.map((value) => toNode(value, target)));
}

function selectNode({ select, source, where }: Subquery, target: Target): SelectQueryNode {
  const from = aliased(tableNode(source.table, target.databaseSchema), source.alias ?? source.table);
  const selection = SelectionNode.create(toNode(select, target) as ReferenceNode);
  const node = SelectQueryNode.cloneWithSelections(SelectQueryNode.createFrom([from]), [selection]);
  return QueryNode.cloneWithWhere(node, toNode(where, target));
}

function rawNode({ parts }: Fragment, target: Target): RawNode {
  const texts: string[] = [];
  const nodes: OperationNode[] = [];
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
    } else {
      texts.push(text);
      nodes.push(toNode(part, target));
      text = '';
    }
  }
  texts.push(text);
  return { kind: 'RawNode', sqlFragments: texts, parameters: nodes };
}
