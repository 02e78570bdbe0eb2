import { type Operand, print, type Sql, type Subquery } from '@wherekit/sql/builder';
import {
  AliasNode,
  AndNode,
  BinaryOperationNode,
  ColumnNode,
  IdentifierNode,
  type OperationNode,
  type Operator,
  OperatorNode,
  OrNode,
  ParensNode,
  PrimitiveValueListNode,
  QueryNode,
  RawNode,
  ReferenceNode,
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
}

export function tableNode(name: string, databaseSchema?: string): TableNode {
  const dot = name.indexOf('.');
  if (dot >= 0) return TableNode.createWithSchema(name.slice(0, dot), name.slice(dot + 1));
  return databaseSchema === undefined
    ? TableNode.create(name)
    : TableNode.createWithSchema(databaseSchema, name);
}

function binary(left: OperationNode, operator: Operator, right: OperationNode): OperationNode {
  return BinaryOperationNode.create(left, OperatorNode.create(operator), right);
}

/** The result is safe to AND. */
export function toNode(node: Sql | Operand, target: Target): OperationNode {
  switch (node.kind) {
    case 'column': {
      const { alias } = node.source;
      return ReferenceNode.create(
        ColumnNode.create(node.name),
        alias === undefined ? target.table : TableNode.create(alias),
      );
    }
    case 'parameter':
      return ValueNode.create(node.value);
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
  return values.every((value) => value.kind === 'parameter')
    ? PrimitiveValueListNode.create(values.map(({ value }) => value))
    : ValueListNode.create(values.map((value) => toNode(value, target)));
}

function selectNode({ select, source, where }: Subquery, target: Target): SelectQueryNode {
  const from = AliasNode.create(
    tableNode(source.table, target.databaseSchema),
    IdentifierNode.create(source.alias ?? source.table),
  );
  const selection = SelectionNode.create(toNode(select, target) as ReferenceNode);
  const node = SelectQueryNode.cloneWithSelections(SelectQueryNode.createFrom([from]), [selection]);
  return QueryNode.cloneWithWhere(node, toNode(where, target));
}

// Stands in the printed text wherever a node goes. No SQL of ours holds this character.
const SLOT = '\0';

function rawNode(fragment: Sql, target: Target): RawNode {
  const nodes: OperationNode[] = [];
  const slot = (operand: Operand): string => {
    nodes.push(toNode(operand, target));
    return SLOT;
  };
  return RawNode.create(
    print(fragment, { column: slot, parameter: slot, subquery: slot }).split(SLOT),
    nodes,
  );
}
