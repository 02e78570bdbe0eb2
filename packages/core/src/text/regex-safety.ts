import { Refusal } from '../errors/refusal.ts';
import { type CharacterSet, overlap } from './character-set.ts';
import type { RegexNode } from './regex-parser.ts';

// MySQL and MongoDB backtrack. A choice is a guess when the next character does not settle it;
// guesses in a row multiply, and a guess inside a loop is exponential.
const GUESS = 4;
const OPEN_GUESS = 32;
const MOST_GUESSWORK = OPEN_GUESS ** 5;
// PCRE and RE2 copy a group for each counted repeat, and refuse a large program.
const LARGEST = 1000;

/** Refuses a regex that some engine would reject or could spend too long on. */
export function checkRegex(node: RegexNode): Refusal | undefined {
  if (sizeOf(node) > LARGEST) {
    return new Refusal('unsupported', 'This regular expression repeats too much. Use smaller counts.');
  }
  if (guesswork(node, []) <= MOST_GUESSWORK) return undefined;
  return new Refusal(
    'unsupported',
    'This regular expression could take too long, as its repeats can match the same text in many ways. Simplify it.',
  );
}

/** The number of parts, with counted repeats written out. */
export function sizeOf(node: RegexNode): number {
  if (node.type === 'repeat')
    return sizeOf(node.item) * Math.max(node.max === Infinity ? node.min : node.max, 1);
  if ('items' in node)
    return Math.max(
      1,
      node.items.reduce((sum, item) => sum + sizeOf(item), 0),
    );
  return node.type === 'set' ? 1 + (node.set.length >> 3) : 1;
}

/** The characters that a match can start with. `next` is those that can follow the node, in case it matches nothing. */
function firstOf(node: RegexNode, next: CharacterSet): CharacterSet {
  switch (node.type) {
    case 'set':
      return node.set;
    case 'sequence':
      return node.items.reduceRight((after, item) => firstOf(item, after), next);
    case 'choice':
      return [...new Set(node.items.flatMap((item) => firstOf(item, next)))];
    case 'repeat':
      return node.min > 0 ? firstOf(node.item, next) : [...new Set([...firstOf(node.item, next), ...next])];
    default:
      return next;
  }
}

function canBeEmpty(node: RegexNode): boolean {
  if (node.type === 'repeat') return node.min === 0 || canBeEmpty(node.item);
  if ('items' in node)
    return node.type === 'choice' ? node.items.some(canBeEmpty) : node.items.every(canBeEmpty);
  return node.type !== 'set';
}

function guesswork(node: RegexNode, next: CharacterSet): number {
  if (node.type === 'repeat') {
    const first = firstOf(node.item, []);
    const loops = node.max > 1;
    // Only the loop's own next turn can make it exponential; what follows the loop is tried once for each turn.
    const inside = guesswork(node.item, loops ? first : next);
    if (loops && canBeEmpty(node.item)) return Infinity;
    const unsettled = node.min < node.max && (overlap(first, next) || canBeEmpty(node.item));
    const guess = loops ? OPEN_GUESS : GUESS;
    return (inside > 1 ? inside ** node.max : 1) * (unsettled ? guess : 1);
  }
  if (node.type === 'sequence') {
    let after = next;
    return node.items.reduceRight((product, item) => {
      const work = guesswork(item, after);
      after = firstOf(item, after);
      return product * work;
    }, 1);
  }
  if (node.type !== 'choice') return 1;
  const firsts = node.items.map((item) => firstOf(item, next));
  const rivals = node.items.filter((a, i) =>
    node.items.some(
      (b, j) =>
        i !== j &&
        ((canBeEmpty(a) && canBeEmpty(b)) ||
          (overlap(firsts[i] ?? [], firsts[j] ?? []) && !differAtFixedIndex(a, b))),
    ),
  );
  return Math.max(...node.items.map((item) => guesswork(item, next))) * Math.max(1, rivals.length * 2);
}

/** Whether two branches, such as `foo|far`, cannot match the same character at some fixed index. */
function differAtFixedIndex(a: RegexNode, b: RegexNode): boolean {
  if (a.type !== 'sequence' || b.type !== 'sequence') return false;
  for (const [i, mine] of a.items.entries()) {
    const theirs = b.items[i];
    if (mine.type !== 'set' || theirs?.type !== 'set') return false;
    if (!overlap(mine.set, theirs.set)) return true;
  }
  return false;
}
