import { ComparisonReader, type Sign, type Subject } from '../../expressions/comparison-reader.ts';
import type { Filter } from '../../filter.ts';
import { ignoringCase, is, like, oneOf } from '../../operators.ts';

export class BookshelfReader extends ComparisonReader {
  protected takeSign(): Sign | undefined {
    return this.takeWordSign();
  }

  protected otherTest(subject: Subject): Filter | undefined {
    if (this.takeWord('lk', 'operator')) return this.apply(like, subject, [this.value()]);
    if (this.takeWord('il', 'operator')) return this.apply(ignoringCase(like), subject, [this.value()]);
    if (this.takeWord('in', 'operator')) return this.apply(oneOf, subject, this.values());
    if (this.takeWord('is', 'operator')) return this.apply(is, subject, [this.value()]);
    return this.takeWord('sn', 'operator') ? this.apply(is, subject, [this.value()], true) : undefined;
  }
}
