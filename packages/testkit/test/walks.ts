import { type Page, parseRequest, type Schema } from '@wherekit/core';
import { encodeCursor } from '../../core/src/paging/cursor.ts';

type PageAt = (position: { cursor?: string; offset?: number }) => Page<object> | Promise<Page<object>>;

const idsIn = ({ items }: Page<object>): unknown[] => items.map((item) => (item as { id: unknown }).id);

/** The ids in the order of three walks, and the cursors that led forwards. A walk is cut off past `most` rows. */
export async function walks(pageAt: PageAt, most: number) {
  let page = await pageAt({});
  const forwards = idsIn(page);
  const cursors: string[] = [];
  while (page.nextCursor && forwards.length <= most) {
    cursors.push(page.nextCursor);
    page = await pageAt({ cursor: page.nextCursor });
    forwards.push(...idsIn(page));
  }
  const backwards = idsIn(page);
  while (page.previousCursor && backwards.length <= most) {
    page = await pageAt({ cursor: page.previousCursor });
    backwards.unshift(...idsIn(page));
  }
  const offsets: unknown[] = [];
  do {
    page = await pageAt({ offset: offsets.length });
    offsets.push(...idsIn(page));
  } while (page.hasNext && offsets.length <= most);
  return { forwards, backwards, offsets, cursors };
}

/** A cursor with a right checksum and any values, as a user could make one. */
export function forgedCursor(values: readonly unknown[], request: string, schema: Schema): string {
  return encodeCursor({ direction: 'after', values: values as string[] }, parseRequest(request, schema).sort);
}
