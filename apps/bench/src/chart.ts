import type { Figure } from './figure.ts';
import { amount, meetsTarget } from './report.ts';

const PANELS = [
  { unit: 'faster', title: 'Times faster than the fastest peer (longer is better)' },
  { unit: 'of its time', title: 'Time, as a multiple of the baseline (shorter is better)' },
] as const;

const [WIDTH, MARGIN, BAR_START, BAR_ROOM, LINE] = [860, 16, 440, 350, 20];

// It has a background of its own, as a page's theme need not be the system's.
const STYLE = `
svg { font: 12px system-ui, sans-serif; }
.paper { fill: #ffffff; }
text, .target { fill: #1f2328; }
.met { fill: #2f81f7; }
.missed { fill: #d1600f; }
@media (prefers-color-scheme: dark) { .paper { fill: #0d1117; } text, .target { fill: #e6edf3; } }
`;

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('`', '').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<text x="${x}" y="${y + 14}"${attributes}>${escaped}</text>`;
}

function bar(figure: Figure, y: number, longest: number): string[] {
  const length = (value: number): number => Math.round((Math.min(value, longest) / longest) * BAR_ROOM);
  const [value, target] = [length(figure.value), length(figure.target)];
  const isMet = meetsTarget(figure);
  return [
    text(BAR_START - 64, y, figure.work, ' text-anchor="end"'),
    `<rect class="${isMet ? 'met' : 'missed'}" x="${BAR_START}" y="${y + 4}" width="${value}" height="12"/>`,
    `<rect class="target" x="${BAR_START + target - 1}" y="${y + 2}" width="2" height="16"/>`,
    text(BAR_START - 8, y, amount(figure.value, figure.unit), ' text-anchor="end" font-weight="bold"'),
    ...(isMet ? [] : [text(BAR_START + Math.max(value, target) + 6, y, 'missed')]),
  ];
}

/** A bar for each ratio, with a tick at its target. */
export function drawChart(figures: readonly Figure[]): string {
  const shapes: string[] = [];
  let y = MARGIN;
  for (const { unit, title } of PANELS) {
    const shown = figures.filter((figure) => figure.unit === unit);
    if (shown.length === 0) continue;
    // One far-out figure is cut short, or it would flatten the others.
    const cut = 4 * Math.max(...shown.map(({ target }) => target));
    const longest = Math.min(cut, Math.max(...shown.flatMap(({ value, target }) => [value, target])));
    shapes.push(text(MARGIN, y, title, ' font-weight="bold"'));
    y += LINE + 4;
    for (const figure of shown) {
      shapes.push(...bar(figure, y, longest));
      y += LINE;
    }
    y += MARGIN;
  }
  const height = y + LINE + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">`,
    '<title>The speed of wherekit beside its peers and hand-written code</title>',
    `<style>${STYLE}</style>`,
    `<rect class="paper" width="${WIDTH}" height="${height}" rx="6"/>`,
    ...shapes,
    text(MARGIN, y, 'Each tick marks a target.'),
    '</svg>\n',
  ].join('\n');
}
