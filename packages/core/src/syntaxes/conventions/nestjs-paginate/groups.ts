// Joins statements as nestjs-paginate does: by column, then with those on one relation testing the same related row.
import { quote, Refusal } from '../../../errors/refusal.ts';
import { resolveName } from '../../../schema/resolve.ts';
import type { ReadContext } from '../../context.ts';
import { DROPPED, type Filter, joined, negation } from '../../filter.ts';
import type { Statement } from './statement.ts';

/** A relation on a name's path. */
interface Step {
  /** The schema's own names, so that two spellings of it meet. */
  readonly key: string;
  /** Where it ends in the name. */
  readonly end: number;
  readonly isMany: boolean;
}

interface Leaf {
  readonly statement: Statement;
  readonly steps: readonly Step[];
}

type Node = Leaf | { readonly type: 'and' | 'or'; readonly nodes: readonly Node[] };

/** Each to-many relation that a name goes through, or else the first to-one. */
function stepsOf(name: string, { schema }: ReadContext): Step[] {
  const whole = name.includes('.') && resolveName(schema, name, false);
  if (!whole || whole instanceof Refusal) return [];
  const steps: Step[] = [];
  for (let end = name.indexOf('.'); end > 0; end = name.indexOf('.', end + 1)) {
    const target = resolveName(schema, name.slice(0, end), false);
    if (target instanceof Refusal || !target.relation || target.hops.length >= whole.hops.length) continue;
    const key = [...target.hops, target.relation].map((hop) => hop.ref.name).join('.');
    steps.push({ key, end, isMany: target.relation.ref.many });
  }
  const many = steps.filter((step) => step.isMany);
  return many.length > 0 ? many : steps.slice(0, 1);
}

function leavesOf(node: Node): Leaf[] {
  return 'nodes' in node ? node.nodes.flatMap(leavesOf) : [node];
}

/** The relation that all of a node's names go through next, if they share one. */
function sharedKey(node: Node, depth: number): string | undefined {
  const keys = leavesOf(node).map(({ steps }) => steps[depth]?.key);
  return keys.every((key) => key === keys[0]) ? keys[0] : undefined;
}

/** The part of a name that comes after `depth` of its steps, up to `end`. */
function nameAfter({ statement, steps }: Leaf, depth: number, end?: number): string {
  return statement.name.slice((steps[depth - 1]?.end ?? -1) + 1, end);
}

/** The filter for a node whose names all go through one relation. One quantifier applies to all of them together. */
function onRelation(node: Node, depth: number, context: ReadContext): Filter {
  const leaves = leavesOf(node);
  const first = leaves[0] as Leaf;
  const { param } = first.statement;
  const { end, isMany } = first.steps[depth] as Step;
  const name = nameAfter(first, depth, end);
  const [quantifier, other] = new Set(
    depth > 0 ? [] : leaves.flatMap((leaf) => leaf.statement.quantifier ?? []),
  );
  if (other) {
    context.report.param = param;
    const message = `${quantifier} and ${other} cannot both apply to ${quote(name)}. Use a filter expression.`;
    return context.report.add(new Refusal('invalid_value', message)) ?? DROPPED;
  }
  const needsGroup = quantifier !== undefined || (isMany && leaves.length > 1);
  if (!needsGroup) return ungrouped(node, depth);

  const inside = filterOf(node, depth + 1, context);
  const some = (filter: Filter): Filter => ({
    type: 'param',
    param,
    filter: { type: isMany ? 'some' : 'within', name, filter },
  });
  if (quantifier === '$none') return negation(some(inside));
  if (quantifier !== '$all' || !isMany) return some(inside);
  return joined('and', [some(inside), negation(some(negation(inside)))]);
}

/** Puts the members of an AND that share a relation into one node. */
function gathered(nodes: readonly Node[], depth: number): Node[] {
  const groups = new Map<string | Node, Node[]>();
  for (const node of nodes) {
    const key = sharedKey(node, depth) ?? node;
    const group = groups.get(key) ?? [];
    group.push(node);
    groups.set(key, group);
  }
  return [...groups.values()].map((group) => nodeOf('and', group));
}

function filterOf(node: Node, depth: number, context: ReadContext): Filter {
  if (sharedKey(node, depth) !== undefined) return onRelation(node, depth, context);
  if (!('nodes' in node)) return leafFilter(node, depth);
  const nodes = node.type === 'and' ? gathered(node.nodes, depth) : node.nodes;
  return joined(
    node.type,
    nodes.map((each) => filterOf(each, depth, context)),
  );
}

function leafFilter(leaf: Leaf, depth: number): Filter {
  const { param, build } = leaf.statement;
  return { type: 'param', param, filter: build(nameAfter(leaf, depth)) };
}

/** For a node that needs no group: each name keeps the rest of its path. */
function ungrouped(node: Node, depth: number): Filter {
  if (!('nodes' in node)) return leafFilter(node, depth);
  return joined(
    node.type,
    node.nodes.map((each) => ungrouped(each, depth)),
  );
}

function nodeOf(type: 'and' | 'or', nodes: readonly Node[]): Node {
  return nodes.length === 1 ? (nodes[0] as Node) : { type, nodes };
}

/** Statements in a row, where AND binds tighter than `$or`. The result's members are ANDed. */
function chain(leaves: readonly Leaf[]): Node[] {
  const runs: Leaf[][] = [];
  for (const leaf of leaves) {
    if (leaf.statement.join === '$or' || runs.length === 0) runs.push([]);
    runs.at(-1)?.push(leaf);
  }
  if (runs.length < 2) return runs.flat();
  return [{ type: 'or', nodes: runs.map((run) => nodeOf('and', run)) }];
}

/** Takes each column's statements. The columns that begin with `$or` make one chain, and the rest are ANDed with it. */
export function joinColumns(columns: readonly (readonly Statement[])[], context: ReadContext): Filter {
  const alternatives: Leaf[] = [];
  const nodes: Node[] = [];
  for (const statements of columns) {
    const steps = stepsOf(statements[0]?.name ?? '', context);
    const leaves = statements.map((statement) => ({ statement, steps }));
    if (statements[0]?.join === '$or') alternatives.push(...leaves);
    else nodes.push(...chain(leaves));
  }
  return filterOf(nodeOf('and', [...chain(alternatives), ...nodes]), 0, context);
}
