import type { Figure } from './figure.ts';
import { gridOf } from './grid.ts';
import { meetsTarget, twoDigits } from './report.ts';

const [MARGIN, LABELS, COLUMN, HEAD, LINE] = [16, 230, 112, 84, 18];
/** The length of a bar that equals the other side's time. A bar is cut at twice that, or it would flatten the rest. */
const EQUAL = 32;

// It has a background of its own, as a page's theme need not be the system's.
const STYLE = `
svg { font: 11px system-ui, sans-serif; }
.paper { fill: #ffffff; }
text, .equal { fill: #1f2328; }
.met { fill: #2f81f7; }
.missed { fill: #d1600f; }
@media (prefers-color-scheme: dark) { .paper { fill: #0d1117; } text, .equal { fill: #e6edf3; } }
`;

const BOLD = ' font-weight="bold"';

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('`', '').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<text x="${x}" y="${y + 13}"${attributes}>${escaped}</text>`;
}

function bar(figure: Figure | undefined, x: number, y: number): string[] {
  if (!figure) return [];
  const length = Math.max(1, Math.round(Math.min(figure.value, 2) * EQUAL));
  const isMet = meetsTarget(figure);
  return [
    `<rect class="${isMet ? 'met' : 'missed'}" x="${x}" y="${y + 4}" width="${length}" height="10"/>`,
    text(x + Math.max(length, EQUAL) + 4, y, `${twoDigits(figure.value)}×`, isMet ? '' : BOLD),
  ];
}

/** A bar for each request on each backend. */
export function drawChart(figures: readonly Figure[]): string {
  const { rows, columns, at } = gridOf(figures);
  const left = (column: number): number => LABELS + column * COLUMN;
  const top = (row: number): number => HEAD + row * LINE;
  const [width, height] = [Math.max(left(columns.length), 640) + MARGIN, top(rows.length + 2) + MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    '<title>The time of a request through wherekit, beside the hand-written query</title>',
    `<style>${STYLE}</style>`,
    `<rect class="paper" width="${width}" height="${height}" rx="6"/>`,
    text(
      MARGIN,
      MARGIN,
      "A request's time, as a multiple of the hand-written query's (shorter is better)",
      BOLD,
    ),
    ...rows.map((row, i) => text(LABELS - 12, top(i), row, ' text-anchor="end"')),
    ...columns.flatMap((column, i) => [
      ...column.split(', ').map((part, line) => text(left(i), top(line - 2), part, line === 0 ? BOLD : '')),
      ...rows.flatMap((row, j) => bar(at(row, column), left(i), top(j))),
      `<rect class="equal" x="${left(i) + EQUAL}" y="${HEAD}" width="1" height="${rows.length * LINE}"/>`,
    ]),
    text(
      MARGIN,
      top(rows.length + 1),
      'Each line marks equal time. An orange bar with a bold figure missed its target.',
    ),
    '</svg>\n',
  ].join('\n');
}
