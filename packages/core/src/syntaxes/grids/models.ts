// The parts of a request that MUI's and TanStack's grids have in common.
import { Refusal } from '../../errors/refusal.ts';
import type { Page } from '../../paging/page.ts';
import { countApostrophes } from '../../text/apostrophes.ts';
import { escapeLike } from '../../text/like.ts';
import { type Filter, literal, phrase, type Test, term } from '../filter.ts';
import { blank } from '../operator-table.ts';
import { embeddedJson } from '../requests/embedded-json.ts';
import type { KeyReader } from '../requests/keys.ts';
import { type Input, Params } from '../requests/params.ts';
import { membersOf, refuseValue, skipsBlank, textOf, wholeNumberOf } from '../requests/values.ts';
import { Branch } from '../trees/branch.ts';

/** A model as it is in a body, or as JSON text in a query string. Undefined after a fault. */
export function modelOf(input: Input, branch: Branch): Input | undefined {
  return embeddedJson(input, branch.here());
}

/** The members of a list, each with its own branch. */
export function membersAt(input: Input | undefined, branch: Branch): [Input, Branch][] {
  if (input === undefined || input === null || input === '') return [];
  const members = membersOf(input) ?? refuseValue('Expected a list here.', branch.here()) ?? [];
  branch.here().limit('conditions', members.length);
  return members.map((member, index) => [member, branch.at(String(index))]);
}

export function isBlank(input: Input | undefined): input is undefined | null | '' {
  return input === undefined || input === null || input === '';
}

/** The column that an object names. Undefined after a fault. */
export function columnNameOf(object: Params | undefined, key: string, branch: Branch): string | undefined {
  const name = object && textOf(object.get(key) ?? '', branch.at(key).here());
  return name === '' ? refuseValue(`Name a column in "${key}".`, branch.here()) : name;
}

/** Stands for a filter that has no value yet. Its name is still checked, and `requireFilter` refuses it. */
export function unfinished(name: string, branch: Branch): Filter {
  branch.here();
  skipsBlank('', branch.context);
  return branch.tagged(blank(name));
}

export function likeIgnoringCase(before: '' | '%', text: string, after: '' | '%'): Test {
  return { op: 'like', value: literal(before + escapeLike(text) + after, 'string'), ignoreCase: true };
}

/** A text in any default field. A grid tells the two apostrophes apart, which a bare word does not. */
export function searchFor(text: string, branch: Branch): Filter {
  branch.here().limit('expressionLength', text.length);
  const isPattern = countApostrophes(text) > 0 && !branch.context.schema.fullText;
  return branch.tagged(isPattern ? term(undefined, likeIgnoringCase('%', text, '%')) : phrase(text));
}

/** Reads `{ [pageKey], pageSize }`, where pages count from 0. */
export function paginationReader(pageKey: string, unlimited?: number): KeyReader {
  return (input, context, param) => {
    const { request, params } = context;
    const branch = new Branch(context, param);
    const given = modelOf(input, branch);
    const model = isBlank(given) ? undefined : branch.object(given, [pageKey, 'pageSize']);
    if (!model) return;
    if (params.has('limit') || params.has('offset'))
      refuseValue(`"${param}" already says which rows to return.`, branch.here());
    const page = wholeNumberOf(model.get(pageKey) ?? 0, 0, branch.at(pageKey).here());
    const asked = model.get('pageSize') ?? context.schema.defaultLimit;
    const isAll = unlimited !== undefined && String(asked) === String(unlimited);
    const size = isAll ? Infinity : wholeNumberOf(asked, 0, branch.at('pageSize').here());
    if (page === undefined || size === undefined) return;
    request.limit = size;
    // The grid works out its row numbers from the size that it asked for, even if `maxLimit` lowers that.
    request.offset = { param, value: isAll || page === 0 || size === 0 ? 0 : page * size };
  };
}

function isEmpty(input: Input): boolean {
  if (input instanceof Params) return input.entries.every(([, value]) => isEmpty(value));
  return isBlank(input) || (Array.isArray(input) && input.length === 0);
}

/** For a feature that changes what a row is. A grid sends its key, empty, even where it is not in use. */
export function onlyIfEmpty(feature: string): KeyReader {
  return (input, context, param) => {
    const branch = new Branch(context, param);
    if (!isEmpty(modelOf(input, branch) ?? null))
      branch.here().add(new Refusal('unsupported', `${feature} is not supported.`));
  };
}

export function rowsResponse({ items, total, facets }: Page<unknown>): object {
  return { rows: items, rowCount: total, ...(facets && { facets }) };
}

/** Checks an option that gives some columns one of a few words. */
export function checkedChoices<Word extends string>(
  option: string,
  given: Readonly<Record<string, Word>> | undefined,
  words: readonly Word[],
): ReadonlyMap<string, Word> {
  const entries = Object.entries(given ?? {});
  for (const [name, word] of entries) {
    if (!words.includes(word)) throw new TypeError(`${option}.${name} is not one of: ${words.join(', ')}.`);
  }
  return new Map(entries);
}
