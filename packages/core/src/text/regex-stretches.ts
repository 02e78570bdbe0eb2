// A search asks only whether a regex matches somewhere. So it can be cut into stretches at each `.*`, and their ends
// trimmed.
import { complement } from './character-set.ts';
import type { RegexNode } from './regex-parser.ts';

type Stretch = readonly RegexNode[];

function flattened(node: RegexNode): RegexNode[] {
  return node.type === 'sequence' ? node.items.flatMap(flattened) : [node];
}

/** Where any text may come first, `x*y` matches just when `y` does, and `x+y` when `xy` does. */
function withShortestStart([first, ...rest]: Stretch): RegexNode[] {
  if (first?.type !== 'repeat') return first ? [first, ...rest] : [];
  if (first.min === 0) return withShortestStart(rest);
  return [first.min === 1 ? first.item : { ...first, max: first.min }, ...rest];
}

function withShortestEnds(stretch: Stretch): Stretch {
  return withShortestStart(withShortestStart(stretch).reverse()).reverse();
}

function isOnly(type: RegexNode['type'], stretch: Stretch | undefined): boolean {
  return stretch?.length === 1 && stretch[0]?.type === type;
}

/** The parts that the text must hold in this order, with anything before, between and after them. */
export function stretchesOf(node: RegexNode): Stretch[] {
  const parts: RegexNode[][] = [[]];
  for (const item of flattened(node)) {
    const isAnyRun =
      item.type === 'repeat' &&
      item.max === Infinity &&
      item.item.type === 'set' &&
      complement(item.item.set).length === 0;
    parts.at(-1)?.push(item);
    if (isAnyRun) parts.push([]);
  }
  const stretches = parts.map(withShortestEnds).filter((stretch) => stretch.length > 0);
  if (isOnly('start', stretches[0])) stretches.shift();
  if (isOnly('end', stretches.at(-1))) stretches.pop();
  return stretches;
}

/** How many characters every match has, or NaN where that varies. */
export function fixedLength(node: RegexNode): number {
  switch (node.type) {
    case 'set':
      return 1;
    case 'sequence':
      return node.items.reduce((sum, item) => sum + fixedLength(item), 0);
    case 'choice':
      return node.items.map(fixedLength).reduce((a, b) => (a === b ? a : Number.NaN));
    case 'repeat':
      return node.min === node.max ? node.min * fixedLength(node.item) : Number.NaN;
    default:
      return 0;
  }
}
