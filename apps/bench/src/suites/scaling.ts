import assert from 'node:assert/strict';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { type ParseOptions, parse } from '@wherekit/core';
import { rsql } from '@wherekit/core/syntaxes';
import { toSql } from '@wherekit/sql';
import type { Effort, Figure, Suite } from '../figure.ts';
import { type Contender, duration, race } from '../measure.ts';
import { amount } from '../report.ts';
import { complexLucene, products, type Values, variants } from '../shop.ts';

interface Growth {
  readonly name: string;
  /** The last is at or near the default limit. */
  readonly sizes: readonly [usual: number, tenfold: number, largest: number];
  readonly options?: ParseOptions;
  /** A filter of that size, which binds at least as many values. */
  write(size: number, variant: number): string;
}

// Growth with the square of the size would give 6 to 10.
const MOST_OVER_LINEAR = 2;
const VARIANTS = 8;

function condition(index: number, variant: number): string {
  const value = index + variant;
  return [`name:model${value}*`, `price:>${value}.5`, `stock:<${value}`][index % 3] as string;
}

function operatorBefore(index: number): string {
  if (index === 0) return '';
  return index % 3 === 0 ? ' OR ' : ' AND ';
}

const GROWTHS: readonly Growth[] = [
  {
    name: 'conditions',
    sizes: [5, 50, 500],
    write: (size, variant) =>
      Array.from({ length: size }, (_, i) => operatorBefore(i) + condition(i, variant)).join(''),
  },
  {
    name: 'values in a list',
    sizes: [100, 1000, 10_000],
    // In Lucene, 10,000 values with OR between them would pass the limit on length.
    options: { syntax: rsql() },
    write: (size, variant) =>
      `id=in=(${Array.from({ length: size }, (_, i) => (i * 7919 + variant) % 10_007)})`,
  },
  {
    name: 'levels of nesting',
    sizes: [1, 10, 64],
    write: (size, variant) =>
      Array.from({ length: size }, (_, i) => `(${condition(i, variant)} ${i % 2 ? 'AND' : 'OR'} `).join('') +
      `featured:true${')'.repeat(size)}`,
  },
];

/** The bytes that one call allocates, whether or not they are collected meanwhile. */
function bytesAllocated(contender: Contender, calls: number): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let turn = 0; turn < calls; turn++) contender(turn);
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes / calls;
}

function growthFigures({ name, sizes, options, write }: Growth, effort: Effort): Figure[] {
  const contenders = sizes.map((size): Contender => {
    const texts: string[] = JSON.parse(
      JSON.stringify(Array.from({ length: VARIANTS }, (_, i) => write(size, i))),
    );
    const contender = (turn: number) => toSql(parse(texts[turn % VARIANTS] as string, products, options));
    assert.ok(contender(0).params.length >= size, `Some of ${size} ${name} were folded away`);
    return contender;
  });
  const times = race(contenders, effort);
  const kilobytes = contenders.map((each) => bytesAllocated(each, effort.quick ? VARIANTS : 200) / 1000);
  // The linear cost is taken from whichever smaller size costs less for each item, so that a fixed cost cannot hide
  // faster growth.
  const linear = (costs: readonly number[]): number =>
    sizes[2] * Math.min((costs[0] ?? Number.NaN) / sizes[0], (costs[1] ?? Number.NaN) / sizes[1]);
  const labels = sizes.map((size) => size.toLocaleString('en-US'));
  const detail = (costs: readonly string[]): string =>
    costs.map((cost, i) => `${labels[i]}: ${cost}`).join(', ');
  return [
    {
      work: `Time for ${labels[2]} ${name}`,
      against: 'linear growth',
      unit: 'of its time',
      value: (times[2] ?? Number.NaN) / linear(times),
      target: MOST_OVER_LINEAR,
      detail: detail(times.map(duration)),
    },
    {
      work: `Memory for ${labels[2]} ${name}`,
      against: 'twice linear growth',
      unit: 'kB',
      value: kilobytes[2] ?? Number.NaN,
      target: MOST_OVER_LINEAR * linear(kilobytes),
      detail: detail(kilobytes.map((each) => amount(each, 'kB'))),
    },
  ];
}

function heapGrowth({ quick }: Effort): Figure {
  const { gc } = globalThis;
  assert.ok(gc, 'This suite needs node --expose-gc');
  const [steps, each] = [10, quick ? 200 : 100_000];
  const megabytes = Array.from({ length: steps }, (_, step) => {
    for (let turn = step * each; turn < (step + 1) * each; turn++) {
      // No filter comes twice, so that anything kept by its text or its values would show.
      const values = variants[turn % variants.length] as Values;
      parse(complexLucene({ ...values, name: `model${turn}`, high: 1000 + turn }), products);
    }
    gc();
    return getHeapStatistics().used_heap_size / 1e6;
  });
  const [first = Number.NaN] = megabytes;
  const count = (parses: number): string => parses.toLocaleString('en-US');
  return {
    work: `Heap growth over ${count(steps * each)} parses`,
    against: '',
    unit: 'MB',
    value: Math.max(...megabytes) - first,
    target: 1,
    detail: `${first.toFixed(2)} MB after ${count(each)}, ${megabytes.at(-1)?.toFixed(2)} MB at the end`,
  };
}

export const scaling: Suite = async (effort) => [
  ...GROWTHS.flatMap((growth) => growthFigures(growth, effort)),
  heapGrowth(effort),
];
