import { inspect, styleText } from 'node:util';
import type { Issue } from '@wherekit/core';
import stringWidth from 'string-width';
import type { Comparison } from './compare.ts';
import { type Country, CREDIT, countries, schemas } from './countries/index.ts';
import type { Answer } from './orms/orm.ts';

const WIDTH = Math.min(process.stdout.columns || 100, 100) - 2;
const COLOURS = process.stdout.isTTY === true && process.stdout.hasColors();
const MOST_ROWS = 30;
const MOST_LINES = 6;

export function paint(style: Parameters<typeof styleText>[0], text: string): string {
  return COLOURS ? styleText(style, text) : text;
}

function yesOrNo(value: boolean | null): string {
  if (value === null) return '–';
  return value ? 'yes' : 'no';
}

export function formatMatches(matches: readonly Country[]): string {
  const title = paint(
    'bold',
    `${matches.length} of ${countries.length} countries ${matches.length === 1 ? 'matches' : 'match'}`,
  );
  if (matches.length === 0) return title;

  const header = ['name', 'region', 'subregion', 'area (km²)', 'landlocked', 'independent'];
  const rows = matches
    .slice(0, MOST_ROWS)
    .map(({ name, region, subregion, area, landlocked, independent }) => [
      name,
      region,
      subregion ?? '–',
      area?.toLocaleString('en') ?? '–',
      yesOrNo(landlocked),
      yesOrNo(independent),
    ]);
  const widths = header.map((name, column) =>
    Math.max(name.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    cells
      .map((cell, column) =>
        cell[header[column]?.startsWith('area') ? 'padStart' : 'padEnd'](widths[column] ?? 0),
      )
      .join('   ')
      .trimEnd();
  const rest = matches.slice(MOST_ROWS).map(({ name }) => name);
  const more = rest.length > 0 ? ['', wrap(`and ${rest.length} more: ${rest.join(', ')}`)] : [];
  return `${title}\n\n${indent([paint('dim', line(header)), ...rows.map(line), ...more].join('\n'))}`;
}

export function formatComparison(comparison: Comparison): string {
  const { name, database, call } = comparison.orm;
  const title = `${paint('bold', name)} ${paint('dim', `on ${database}`)}`;
  const body = [
    paint('cyan', wrap(call)),
    ...('answer' in comparison ? [shorten(formatMade(comparison.answer.made))] : []),
    formatOutcome(comparison),
  ];
  return `${title}\n${indent(body.join('\n'))}`;
}

function formatMade(made: Answer['made']): string {
  const inOneLine = (value: unknown): string =>
    inspect(value, { depth: null, breakLength: Infinity, compact: true, maxStringLength: 200 });
  if ('object' in made) return wrap(inOneLine(made.object));
  const values = made.params.length > 0 ? ` with ${inOneLine(made.params)}` : '';
  return wrap(made.sql + values);
}

function formatOutcome(comparison: Comparison): string {
  switch (comparison.outcome) {
    case 'same': {
      const { length } = comparison.answer.rows;
      if (length === 0) return paint('green', '✓ no rows either');
      return paint('green', length === 1 ? '✓ the same row' : `✓ the same ${length} rows`);
    }
    case 'differs': {
      const list = (codes: string[]): string =>
        codes.map((code) => countries.find((country) => country.code === code)?.name ?? code).join(', ') ||
        'none';
      return paint(
        'red',
        wrap(`✗ other rows. Missing: ${list(comparison.missing)}. Extra: ${list(comparison.extra)}.`),
      );
    }
    case 'refused':
      return paint('yellow', wrap(`– refused: ${comparison.message}`));
    case 'failed':
      return paint('red', wrap(`✗ failed: ${comparison.message}`));
  }
}

export function formatSummary(comparisons: readonly Comparison[]): string {
  const sentence = (outcome: Comparison['outcome'], verb: string): string[] => {
    const names = comparisons.filter((each) => each.outcome === outcome).map(({ orm }) => orm.name);
    return names.length > 0 ? [`${new Intl.ListFormat('en-GB').format(names)} ${verb}.`] : [];
  };
  const sentences = [
    ...sentence('same', 'gave the same rows'),
    ...sentence('refused', 'refused the search'),
    ...sentence('differs', 'gave other rows'),
    ...sentence('failed', 'failed'),
  ];
  return paint('bold', wrap(sentences.join(' ')));
}

/** The search with carets under the fault, and then the message. */
export function formatIssue(text: string, { message, start, end }: Issue): string {
  if (start === undefined) return indent(paint('red', wrap(message)));
  // Tabs and line ends would move the text away from its carets.
  const line = text.replace(/\s/g, ' ');
  const carets = '^'.repeat(Math.max(1, stringWidth(line.slice(start, end))));
  return indent(
    [line, ' '.repeat(stringWidth(line.slice(0, start))) + paint('red', carets), wrap(message)].join('\n'),
  );
}

export function formatFields(): string {
  const { fields, relations } = schemas.countries;
  return paint('dim', wrap(`Fields: ${[...fields.keys(), ...relations.keys()].join(', ')}.`));
}

export function formatCredit(): string {
  return paint('dim', wrap(CREDIT));
}

function shorten(text: string): string {
  const lines = text.split('\n');
  const hidden = lines.length - MOST_LINES;
  return hidden > 1
    ? [...lines.slice(0, MOST_LINES), paint('dim', `… ${hidden} more lines`)].join('\n')
    : text;
}

/** Breaks lines at a space, or anywhere in a word that is longer than a line. */
function wrap(text: string): string {
  const tooLong = new RegExp(`(?=.{${WIDTH + 1}})(?:(.{1,${WIDTH}}) |(.{${WIDTH}}))`, 'g');
  return text.replace(tooLong, '$1$2\n');
}

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}
