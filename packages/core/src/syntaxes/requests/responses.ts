import type { Page } from '../../paging/page.ts';

/** The number of this page, from 1, and the number of pages. The second is unknown without a total. */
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
