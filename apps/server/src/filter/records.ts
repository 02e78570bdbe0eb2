import { InputError } from '../input-error.ts';

/** One record as it was written, so that it is passed on with every digit. */
export interface RecordText {
  readonly text: string;
  /** The line that it starts on. */
  readonly line: number;
}

interface Splitter {
  push(piece: string): RecordText[];
  end(): RecordText[];
}

class Lines implements Splitter {
  private rest = '';
  private line = 0;

  push(piece: string): RecordText[] {
    const lines = piece.split('\n');
    lines[0] = this.rest + lines[0];
    this.rest = lines.pop() ?? '';
    const records: RecordText[] = [];
    for (const line of lines) {
      // This also takes off a carriage return, and the BOM of a file that was joined on.
      const text = line.trim();
      this.line++;
      if (text !== '') records.push({ text, line: this.line });
    }
    return records;
  }

  end(): RecordText[] {
    return this.push('\n');
  }
}

/** The items of one JSON array. It only finds where each ends; `JSON.parse` checks them. */
class Items implements Splitter {
  private readonly source: string;
  private rest = '';
  private line = 1;
  private itemLine = 0;
  private depth = 0;
  private isClosed = false;
  private inString = false;
  private isEscaped = false;

  constructor(source: string) {
    this.source = source;
  }

  push(piece: string): RecordText[] {
    const records: RecordText[] = [];
    let from = 0;
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at] as string;
      if (character === '\n') this.line++;
      if (this.inString) {
        this.inString = this.isEscaped || character !== '"';
        this.isEscaped = !this.isEscaped && character === '\\';
      } else if (character > ' ' && this.endsItem(character)) {
        const text = (this.rest + piece.slice(from, at)).trim().replace(/[\r\n]\s*/g, '');
        if (text !== '') records.push({ text, line: this.itemLine });
        [this.rest, from, this.itemLine] = ['', at + 1, 0];
      }
    }
    this.rest += piece.slice(from);
    return records;
  }

  /** Whether this is the array's own bracket or comma. */
  private endsItem(character: string): boolean {
    if (this.isClosed)
      throw new InputError(`${this.source}, line ${this.line}: there is more after the array.`);
    const outer = this.depth;
    if (character === '[' || character === '{') this.depth++;
    else if (character === ']' || character === '}') this.depth--;
    this.inString = character === '"';
    this.isClosed = this.depth === 0;
    if (outer === 0 || this.isClosed || (outer === 1 && character === ',')) return true;
    this.itemLine ||= this.line;
    return false;
  }

  end(): RecordText[] {
    if (this.isClosed) return [];
    throw new InputError(`${this.source} ends before its array does.`);
  }
}

/** The records of JSON Lines or of a JSON array, a batch for each piece of the text. */
export async function* recordsIn(
  pieces: AsyncIterable<string>,
  source: string,
): AsyncGenerator<RecordText[]> {
  let splitter: Splitter | undefined;
  let start = '';
  for await (const piece of pieces) {
    if (splitter) {
      yield splitter.push(piece);
      continue;
    }
    start += piece;
    if (piece.trim() === '') continue;
    splitter = start.trimStart().startsWith('[') ? new Items(source) : new Lines();
    yield splitter.push(start);
  }
  if (splitter) yield splitter.end();
}
