import type { Slot } from '@wherekit/sql/builder';
import type { KyselyPlugin, OperationNode, RootOperationNode } from 'kysely';

/** A plugin that rewrites each statement. It runs after the builder's other plugins. */
export function rewritePlugin<Node extends OperationNode>(
  rewrite: (node: Node) => OperationNode,
): KyselyPlugin {
  return {
    transformQuery: ({ node }) => rewrite(node as OperationNode as Node) as RootOperationNode,
    transformResult: async ({ result }) => result,
  };
}

/** Puts the node in a slot, lets `change` work on that, and returns the result. */
export function afterChange<Node extends OperationNode>(
  node: Node,
  change: (slot: Slot<OperationNode>) => void,
): Node {
  let current = node;
  change({
    get: () => current,
    set(value) {
      current = value as Node;
    },
  });
  return current;
}
