import { excerpt, Refusal } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import { type Input, Params, type Scalar } from './params.ts';
import { percentDecoded } from './percent.ts';

/** A group takes up to four levels of an object: Elasticsearch has `bool`, `must`, a list and a clause. */
function mostLevels({ limits }: Report): number {
  return limits.depth * 4 + 8;
}

const CLOSE_SQUARE = 93;
const BRACKETS = /^[^[\]]+(?:\[[^[\]]*\])+$/;

/** Puts a value under a key that may have brackets. A repeated key makes a list. */
function put(params: Params, key: string, value: Input, report: Report): void {
  let parent = params;
  let name = key;
  let isList = false;
  if (key.charCodeAt(key.length - 1) === CLOSE_SQUARE && BRACKETS.test(key)) {
    let open = key.indexOf('[');
    name = key.slice(0, open);
    for (let levels = 0; open < key.length; levels++) {
      if (levels > mostLevels(report)) report.exceeded('depth');
      const close = key.indexOf(']', open);
      isList = close === open + 1;
      if (!isList) {
        parent = childOf(parent, name);
        name = key.slice(open + 1, close);
      }
      open = close + 1;
    }
  }
  const earlier = parent.get(name);
  if (earlier === undefined) {
    parent.add(name, isList && !Array.isArray(value) ? [value] : value);
  } else {
    const list = Array.isArray(earlier) ? earlier : [earlier];
    for (const item of Array.isArray(value) ? value : [value]) list.push(item);
    parent.set(name, list);
  }
}

function childOf(parent: Params, name: string): Params {
  const earlier = parent.get(name);
  const last = Array.isArray(earlier) ? earlier.at(-1) : earlier;
  if (last instanceof Params) return last;
  const child = new Params();
  // A key that has both a plain value and brackets keeps both, so that its reader can refuse it.
  if (Array.isArray(earlier)) earlier.push(child);
  else if (earlier === undefined) parent.add(name, child);
  else parent.set(name, [earlier, child]);
  return child;
}

function isIgnored(key: string, ignored: readonly string[]): boolean {
  return ignored.some((name) => key === name || key.startsWith(`${name}[`));
}

export function paramsFromText(text: string, ignored: readonly string[], report: Report): Params {
  report.limit('requestLength', text.length);
  const params = new Params();
  const decoded = text.includes('%') || text.includes('+') ? percentDecoded : (raw: string): string => raw;
  let equals = -1;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (end < 0) end = text.length;
    if (end === start) continue;
    // The next "=" is remembered, so that many parameters without one do not each search the rest of the text.
    if (equals < start) equals = (text.indexOf('=', start) + 1 || text.length + 1) - 1;
    const rawKey = text.slice(start, Math.min(equals, end));
    const key = decoded(rawKey);
    if (ignored.length > 0 && isIgnored(key ?? rawKey, ignored)) continue;
    const value = equals < end ? decoded(text.slice(equals + 1, end)) : '';
    if (key !== undefined && value !== undefined) {
      put(params, key, value, report);
    } else {
      report.param = key ?? rawKey;
      report.add(
        new Refusal(
          'invalid_value',
          `The escapes in "${excerpt(text.slice(start, end))}" are not UTF-8. Encode the text as UTF-8, and "%" as "%25".`,
        ),
      );
      report.param = undefined;
    }
  }
  return params;
}

/** Copies `req.query` or a JSON body. Its size is counted as it goes, so a cycle or a huge array ends at a limit. */
export function paramsFromObject(object: object, ignored: readonly string[], report: Report): Params {
  let size = 0;
  const spend = (characters: number): void => {
    size += characters;
    report.limit('requestLength', size);
  };

  function copy(value: unknown, level: number): Input {
    if (level > mostLevels(report)) report.exceeded('depth');
    spend(typeof value === 'string' ? value.length + 1 : 2);
    if (value === null || ['string', 'number', 'bigint', 'boolean'].includes(typeof value))
      return value as Scalar;
    if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
    if (Array.isArray(value)) {
      spend(value.length);
      const list: Input[] = [];
      // Skips the holes of a sparse array.
      value.forEach((item) => void (item === undefined || list.push(copy(item, level + 1))));
      return list;
    }
    if (!isPlainObject(value)) {
      return report.stop(
        new Refusal(
          'invalid_value',
          'A request may hold only text, numbers, dates, lists and plain objects.',
        ),
      );
    }
    const params = new Params();
    for (const key of Object.keys(value)) {
      spend(key.length);
      if (level === 0) report.param = key;
      if (value[key] === undefined || (level === 0 && isIgnored(key, ignored))) continue;
      if (level === 0) put(params, key, copy(value[key], 1), report);
      else params.add(key, copy(value[key], level + 1));
    }
    return params;
  }

  const params = copy(object, 0);
  report.param = undefined;
  return params instanceof Params
    ? params
    : report.stop(new Refusal('invalid_value', 'A request must be an object of parameters.'));
}

/**
 * An instance of a class, such as a DTO, counts too. A Map, a RegExp or a Buffer does not, as its data is not in its
 * keys.
 */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}
