import { invalid } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import { paramsFromObject } from './input.ts';
import type { Input } from './params.ts';

/** Reads a parameter that holds an object or a list as JSON text. Other input stays as it is. Undefined after a fault. */
export function embeddedJson(input: Input, report: Report): Input | undefined {
  if (typeof input !== 'string' || !/^\s*[[{]/.test(input)) return input;
  let parsed: unknown;
  try {
    parsed = JSON.parse(input);
  } catch {
    return report.add(invalid(input, 'is not JSON.'));
  }
  // It is copied as a body is, under the same limits. The key is the parameter that an issue names.
  const { param } = report;
  const key = param?.split('[')[0] ?? '';
  const copy = paramsFromObject({ [key]: parsed }, [], report).get(key);
  report.param = param;
  return copy;
}
