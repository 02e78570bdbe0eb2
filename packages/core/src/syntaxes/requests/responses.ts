import type { Page } from '../../paging/page.ts';

/** A page in the terms of the conventions that number them. Without a total, the number of pages is unknown. */
export function pageNumbersOf({ limit, offset, total }: Page<unknown>): {
  page: number;
  pages: number | undefined;
} {
  if (limit === 0) return { page: 1, pages: total === undefined ? undefined : 0 };
  return {
    page: Math.floor(offset / limit) + 1,
    pages: total === undefined ? undefined : Math.ceil(total / limit),
  };
}
