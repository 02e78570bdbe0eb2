import { InputError } from '../input-error.ts';
import type { Json } from '../schemas/json.ts';

/** One record as it was written, so that it is passed on with every digit. */
export interface RecordText {
  readonly text: string;
  /** The line that it starts on. */
  readonly line: number;
  /** A JSON record's value, if finding its end took parsing it. */
  readonly row?: Json;
  /** A table's cells. */
  readonly cells?: readonly string[];
}

const [NEWLINE, SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [10, 32, 34, 44, 58, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];
// A failed parse is slow, so after one, this many records are scanned before a whole line is tried again.
const SCANS_AFTER_FAILURE = 100;

/** Finds where each object ends, in any run of objects and of arrays of objects. `JSON.parse` checks them. */
class Objects {
  private readonly source: string;
  private records: RecordText[] = [];
  private line = 1;
  private inArray = false;
  private hasHadArray = false;
  private inComment = false;
  private scansLeft = 0;
  private lineEnd = 0;
  // The object that is being scanned.
  private rest = '';
  private firstLine = 0;
  private depth = 0;
  private inString = false;
  private isEscaped = false;
  private previous = 0;

  constructor(source: string) {
    this.source = source;
  }

  push(piece: string): RecordText[] {
    this.records = [];
    this.lineEnd = 0;
    for (let at = 0; at < piece.length; ) {
      if (this.depth > 0) at = this.scan(piece, at);
      else if (piece[at] === '{' && !this.inComment) at = this.takeLine(piece, at) ?? this.scan(piece, at);
      else this.skip(piece[at++] as string);
    }
    return this.records;
  }

  end(): RecordText[] {
    if (this.inArray) throw new InputError(`${this.source} ends before its array does.`);
    return this.depth > 0 ? [{ text: this.rest.trim(), line: this.firstLine }] : [];
  }

  /** Passes over what stands between objects. That may be a BOM of a file that was joined on, a comment or a fence. */
  private skip(character: string): void {
    if (character === '\n') this.line++;
    if (character === '\n' || character === '\r') this.inComment = false;
    else if (this.inComment || character <= ' ' || character === ',' || character.trim() === '') return;
    else if ('/#`'.includes(character)) this.inComment = true;
    else if (character === (this.inArray ? ']' : '['))
      [this.inArray, this.hasHadArray] = [!this.inArray, true];
    else {
      const isAfterArray = this.hasHadArray && !this.inArray;
      const cause = isAfterArray ? 'there is more after the array' : 'a row must be a JSON object';
      throw new InputError(`${this.source}, line ${this.line}: ${cause}.`);
    }
  }

  /** The fast way, for a line that is one object. */
  private takeLine(piece: string, from: number): number | undefined {
    if (this.inArray || this.lineEnd < 0 || this.scansLeft-- > 0) return undefined;
    this.lineEnd = piece.indexOf('\n', from);
    if (this.lineEnd < 0) return undefined;
    const text = piece.slice(from, this.lineEnd).trimEnd();
    try {
      this.records.push({ text, line: this.line, row: JSON.parse(text) });
    } catch {
      this.scansLeft = SCANS_AFTER_FAILURE;
      return undefined;
    }
    this.line++;
    return this.lineEnd + 1;
  }

  /** Reads to the end of the object or of the piece. A broken object ends early, or it would take in the whole input. */
  private scan(piece: string, from: number): number {
    if (this.depth === 0) [this.firstLine, this.previous] = [this.line, COMMA];
    for (let at = from; at < piece.length; at++) {
      const character = piece.charCodeAt(at);
      if (this.inString) {
        if (character === NEWLINE) this.refuse('a string is not closed');
        this.inString = this.isEscaped || character !== QUOTE;
        this.isEscaped = !this.isEscaped && character === BACKSLASH;
      } else if (character <= SPACE) {
        if (character === NEWLINE) this.line++;
      } else if (this.closesObject(character)) {
        const text = (this.rest + piece.slice(from, at + 1)).replace(/[\r\n]\s*/g, '');
        this.records.push({ text, line: this.firstLine });
        this.rest = '';
        return at + 1;
      }
    }
    this.rest += piece.slice(from);
    return piece.length;
  }

  private closesObject(character: number): boolean {
    const { previous } = this;
    this.previous = character;
    this.inString = character === QUOTE;
    if (character === OPEN_OBJECT || character === OPEN_LIST) {
      if (previous !== COMMA && previous !== COLON && previous !== OPEN_LIST)
        this.refuse('an object is not closed, or a comma is missing');
      this.depth++;
    }
    return (character === CLOSE_OBJECT || character === CLOSE_LIST) && --this.depth === 0;
  }

  private refuse(cause: string): never {
    throw new InputError(`${this.source}, line ${this.firstLine}: this is not valid JSON, as ${cause}.`);
  }
}

/** The records of JSON text, a batch for each piece of it. */
export async function* recordsIn(
  pieces: AsyncIterable<string>,
  source: string,
): AsyncGenerator<RecordText[]> {
  const objects = new Objects(source);
  for await (const piece of pieces) yield objects.push(piece);
  yield objects.end();
}
