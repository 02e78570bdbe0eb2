import { type Literal, literal, type RangeTest, range } from '../../filter.ts';

/** The start of a period and the start of the next, as date math. */
type Bounds = readonly [from: string, to: string];

const STEPS = new Map([
  ['last', -1],
  ['this', 0],
  ['next', 1],
]);

const UNTIL_TONIGHT = new Map([
  ['today', 'now/d'],
  ['yearToDate', 'now/y'],
  ['last7Days', 'now-7d/d'],
  ['last30Days', 'now-30d/d'],
  ['last90Days', 'now-90d/d'],
  ['last6Months', 'now-6M/d'],
  ['last12Months', 'now-12M/d'],
  ['last24Months', 'now-24M/d'],
]);

function period(start: string, step: number, length: number, unit: string): Bounds {
  const after = (steps: number): string => `${start}${steps < 0 ? '' : '+'}${steps * length}${unit}`;
  return [after(step), after(step + 1)];
}

function boundsOf(type: string, firstDayOfWeek: number): Bounds | undefined {
  const from = UNTIL_TONIGHT.get(type);
  if (from) return [from, 'now+1d/d'];
  const step = STEPS.get(type.slice(0, 4));
  if (type === 'yesterday') return period('now', -1, 1, 'd');
  if (type === 'tomorrow') return period('now', 1, 1, 'd');
  if (step === undefined) return undefined;
  const afterMonday = (firstDayOfWeek + 6) % 7;
  switch (type.slice(4)) {
    case 'Week':
      return period(`now-${afterMonday}d/w+${afterMonday}d`, step, 7, 'd');
    case 'Month':
      return period('now/M', step, 1, 'M');
    case 'Quarter':
      return period('now/M', step, 3, 'M');
    case 'Year':
      return period('now/y', step, 1, 'y');
    default:
      return undefined;
  }
}

/** The range that one of the date filter's presets stands for, such as `lastMonth`. */
export function presetRange(type: string, firstDayOfWeek: number): RangeTest | undefined {
  const dates = { instant: true, fromQuarter: type.endsWith('Quarter') };
  const midnight = (math: string): Literal => ({ ...literal(`${math}/d`, 'date'), dates });
  const bounds = boundsOf(type, firstDayOfWeek);
  return bounds && range(midnight(bounds[0]), midnight(bounds[1]), true, false);
}
