import type { Report } from '../../errors/report.ts';
import { EVERYTHING, type Filter, freeText, negation } from '../filter.ts';
import { CASE_BIT, CLOSE_PAREN, END, LOWER_A, LOWER_O, OPEN_PAREN, Scanner, SyntaxFault } from './scanner.ts';

/** The logic that every expression syntax shares: OR, AND, NOT and brackets. A subclass reads the conditions. */
export abstract class ExpressionReader extends Scanner {
  private depth = 0;
  /** The operator or bracket that is waiting for a condition. */
  private waitingFrom = 0;
  private waitingTo = 0;

  protected abstract condition(): Filter;

  protected takeOr(): boolean {
    return this.takeWord('or');
  }

  protected takeAnd(): boolean {
    return this.takeWord('and');
  }

  protected takeNot(): boolean {
    return this.takeWord('not');
  }

  /** Whether a condition follows with no operator before it, and so is ANDed. */
  protected seesAdjacent(): boolean {
    return false;
  }

  /** Whether an AND or OR stands where a condition should. */
  protected seesStrayOperator(): boolean {
    const letter = this.peek() | CASE_BIT;
    return letter === LOWER_A ? this.seesWord('and') : letter === LOWER_O && this.seesWord('or');
  }

  protected seesEnd(): boolean {
    const code = this.peek();
    return code === END || code === CLOSE_PAREN;
  }

  read(): Filter {
    if (this.peek() === END) return EVERYTHING;
    const filter = this.expression();
    if (this.peek() !== END) this.expected('AND, OR or the end of the search', this.strayToken());
    return filter;
  }

  protected expression(): Filter {
    const first = this.conjunction();
    const start = this.at;
    if (!this.takeOr()) return first;
    const end = this.at;
    const filters = [first];
    let from = start;
    do {
      this.awaitCondition(from);
      filters.push(this.conjunction());
      from = this.at;
    } while (this.takeOr());
    return { type: 'or', filters, start, end };
  }

  private conjunction(): Filter {
    const first = this.operand();
    let filters: Filter[] | undefined;
    while (!this.seesEnd()) {
      const from = this.at;
      if (this.takeAnd()) this.awaitCondition(from);
      else if (!this.seesAdjacent()) break;
      filters ??= [first];
      filters.push(this.operand());
    }
    return filters ? { type: 'and', filters } : first;
  }

  protected awaitCondition(from: number): void {
    this.waitingFrom = from;
    this.waitingTo = this.at;
  }

  protected operand(): Filter {
    if (this.seesEnd() || this.seesStrayOperator()) {
      const isDangling = this.waitingTo > this.waitingFrom && this.seesEnd();
      const from = this.waitingFrom;
      this.expected('a condition', isDangling ? { from, to: this.waitingTo } : this.strayToken());
    }
    const start = this.at;
    this.conditionStart = start;
    if (this.takeNot()) {
      this.awaitCondition(start);
      this.enter(start);
      const filter = negation(this.operand());
      this.leave();
      return filter;
    }
    return this.peek() === OPEN_PAREN ? this.group(')') : this.condition();
  }

  /** Reads from an opening bracket through its partner. */
  protected group(closing: string): Filter {
    const from = this.conditionStart;
    this.enter(this.at);
    this.advance(1, 'bracket');
    // If the group is empty, `lenient` drops the name before it too.
    this.awaitCondition(from);
    const filter = this.expression();
    this.close(closing);
    this.leave();
    return filter;
  }

  protected enter(start: number): void {
    if (++this.depth > this.report.limits.depth) this.report.exceeded('depth', { start, end: start + 1 });
  }

  protected leave(): void {
    this.depth--;
  }
}

// Each repair reads the text again, so their number is bounded.
const MOST_REPAIRS = 100;

/** Runs a reader. Under `lenient`, it mends the text at each fault and runs a fresh one. */
export function readExpression(
  given: string,
  report: Report,
  readerFor: (text: string) => ExpressionReader,
): Filter {
  report.limit('expressionLength', given.length);
  let text = given;
  for (let repairs = 0; repairs < MOST_REPAIRS; repairs++) {
    try {
      return readerFor(text).read();
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      const at = { start: Math.min(fault.start, given.length), end: Math.min(fault.end, given.length) };
      if (!report.lenient) report.stop(fault.refusal, at);
      report.warn(fault.refusal, at);
      const { repair } = fault;
      // The dropped text becomes spaces, so that later offsets stay the same.
      text =
        'append' in repair
          ? text + repair.append
          : text.slice(0, repair.from).padEnd(repair.to) + text.slice(repair.to);
    }
  }
  return freeText(given.replace(/[^\p{L}\p{M}\p{N}]/gu, ' '));
}
