import Papa from 'papaparse';
import type { RecordText } from './records.ts';

export interface TableRecord extends RecordText {
  readonly cells: readonly string[];
}

// A quote that is never closed would otherwise take in the whole input.
const LONGEST_RECORD = 2 ** 24;
const UNCLOSED = 'a quote is never closed';
const STRAY = 'a quoted cell has more after its closing quote. Write a quote inside a cell as ""';

/** Cuts delimited text into records. Each keeps its own text, with the carriage return of a CRLF. */
export class CellSplitter {
  private readonly separator: string;
  private readonly onFault: (line: number, cause: string) => void;
  private readonly parser: Papa.Parser;
  private readonly spacedQuote: RegExp;
  private line: number;
  private rest = '';
  /** The lines so far of a record with a line break in a cell. */
  private open: { text: string; line: number } | undefined;

  constructor(separator: string, firstLine: number, onFault: (line: number, cause: string) => void) {
    this.separator = separator;
    this.line = firstLine - 1;
    this.onFault = onFault;
    this.parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
    const escaped = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
    this.spacedQuote = new RegExp(`(^|${escaped}) *("[^"]*(?:""[^"]*)*"?)`, 'g');
  }

  push(piece: string): TableRecord[] {
    const text = this.rest + piece;
    const records: TableRecord[] = [];
    let [from, feed, carriage] = [0, text.indexOf('\n'), text.indexOf('\r')];
    for (;;) {
      if (feed >= 0 && feed < from) feed = text.indexOf('\n', from);
      if (carriage >= 0 && carriage < from) carriage = text.indexOf('\r', from);
      // A carriage return at the very end may be half of a CRLF.
      const endsInCarriage = carriage >= 0 && carriage < (feed < 0 ? text.length : feed) - 1;
      const end = endsInCarriage ? carriage : feed;
      if (end < 0) break;
      const record = this.takeLine(text.slice(from, end), text[end] as string);
      if (record) records.push(record);
      from = end + 1;
    }
    this.rest = text.slice(from);
    if (this.rest.length > LONGEST_RECORD) this.onFault(this.line + 1, 'the line is too long for a table');
    return records;
  }

  end(): TableRecord[] {
    const records = this.rest === '' ? [] : this.push('\n');
    if (this.open) this.onFault(this.open.line, UNCLOSED);
    return records;
  }

  private takeLine(own: string, lineEnd: string): TableRecord | undefined {
    this.line++;
    const { open } = this;
    const hasQuote = own.includes('"');
    if (!open && !hasQuote) return { text: own, line: this.line, cells: own.split(this.separator) };
    const [text, line] = open ? [open.text + own, open.line] : [own, this.line];
    const cells = hasQuote ? this.quotedCells(text, line) : undefined;
    this.open = cells ? undefined : { text: text + lineEnd, line };
    if (!cells && text.length > LONGEST_RECORD) this.onFault(line, UNCLOSED);
    return cells && { text, line, cells };
  }

  /** Undefined if the text ends inside quotes. */
  private quotedCells(text: string, line: number): string[] | undefined {
    // Papa Parse sees a quote only at the very start of a cell.
    const tight = text.includes(' "') ? text.replace(this.spacedQuote, '$1$2') : text;
    const { data, errors }: Papa.ParseResult<string[]> = this.parser.parse(`${tight}\n`, 0, false);
    if (errors.length === 0) return data[0];
    if (errors.every(({ code }) => code === 'MissingQuotes')) return undefined;
    this.onFault(line, STRAY);
    return [text];
  }
}
