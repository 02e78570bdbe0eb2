/** Keyboards type the first, and phones and word processors the second. */
export const APOSTROPHES = ["'", '’'];

export function countApostrophes(text: string): number {
  return text.match(/['’]/g)?.length ?? 0;
}

export function foldApostrophes(text: string): string {
  return text.replaceAll('’', "'");
}

/** The text with each apostrophe in both forms. Each one doubles the list. */
export function apostropheVariants(text: string): string[] {
  const [first = '', ...rest] = text.split(/['’]/);
  return rest.reduce(
    (starts, piece) => starts.flatMap((start) => APOSTROPHES.map((mark) => start + mark + piece)),
    [first],
  );
}
