import { invalid, quote } from '../../../errors/refusal.ts';
import { DROPPED, type Filter, joined, negation } from '../../filter.ts';
import type { Input, Params } from '../../requests/params.ts';
import { eachOf, refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { type Column, columnOf, type FilterKind, kindOf, noRow, refuseUnsupported } from './column.ts';
import { readCondition, readSet } from './conditions.ts';

const KINDS = new Map<string, FilterKind>([
  ['text', 'text'],
  ['object', 'text'],
  ['number', 'number'],
  ['bigint', 'number'],
  ['boolean', 'boolean'],
  ['date', 'date'],
  ['dateString', 'date'],
  ['dateTime', 'date'],
  ['dateTimeString', 'date'],
]);

const VALUE_KEYS = ['filterType', 'type', 'filter', 'filterTo'];
const DATE_KEYS = [...VALUE_KEYS, 'dateFrom', 'dateTo'];
const SET_KEYS = ['filterType', 'type', 'values'];
// Older grids send the first two conditions under keys of their own, beside the list or in its place.
const NUMBERED = ['condition1', 'condition2'];

function wordOf(key: string, model: Params, branch: Branch): string {
  return textOf(model.get(key) ?? '', branch.at(key).here()) ?? '';
}

function joinOf(key: string, model: Params, branch: Branch): 'and' | 'or' {
  const word = wordOf(key, model, branch);
  if (word !== 'AND' && word !== 'OR') branch.at(key).here().add(invalid(word, 'is not AND or OR.'));
  return word === 'OR' ? 'or' : 'and';
}

type Member = readonly [input: Input, branch: Branch];

function membersAt(key: string, model: Params, branch: Branch): Member[] {
  const input = model.get(key) ?? '';
  const inner = branch.at(key).nested();
  return input === '' ? [] : eachOf(input).map((member, index) => [member, inner.at(String(index))]);
}

function numberedMembers(model: Params, branch: Branch): Member[] {
  return NUMBERED.flatMap((key): Member[] => {
    const input = model.get(key);
    return input ? [[input, branch.at(key).nested()]] : [];
  });
}

/** Reads a `filterModel`: a model for each column, or the advanced filter's one tree. */
export class ModelReader {
  private readonly firstDayOfWeek: number;

  constructor(firstDayOfWeek: number) {
    this.firstDayOfWeek = firstDayOfWeek;
  }

  read(input: Input, branch: Branch): Filter {
    const model = branch.object(input);
    if (!model) return DROPPED;
    // A column that is named "filterType" would hold an object.
    if (typeof model.get('filterType') === 'string') return this.advanced(model, branch);
    const filters = model.entries.map(([name, own]) =>
      this.ofColumn(columnOf(name, branch), own, branch.at(name)),
    );
    return joined('and', filters);
  }

  private advanced(input: Input, branch: Branch): Filter {
    const model = branch.object(input);
    if (!model) return DROPPED;
    const filterType = wordOf('filterType', model, branch);
    if (filterType === 'join') {
      branch.object(model, ['filterType', 'type', 'conditions']);
      const type = joinOf('type', model, branch);
      const filters = membersAt('conditions', model, branch).map((member) => this.advanced(...member));
      return branch.tagged(joined(type, filters));
    }
    const name = wordOf('colId', model, branch);
    if (name === '') return refuseValue('This condition has no "colId".', branch.here()) ?? DROPPED;
    return branch.tagged(this.single(columnOf(name, branch), filterType, model, branch, ['colId']));
  }

  private ofColumn(column: Column, input: Input, branch: Branch, outerType = ''): Filter {
    if (input === null) return branch.tagged(negation(noRow(column)));
    const model = branch.object(input);
    if (!model) return DROPPED;
    const filterType = wordOf('filterType', model, branch) || outerType;
    const group = (type: 'and' | 'or', members: readonly Member[], innerType: string): Filter => {
      const filters = members.map((member) => this.ofColumn(column, ...member, innerType));
      return branch.tagged(filters.length > 0 ? joined(type, filters) : negation(noRow(column)));
    };
    if (filterType === 'multi' || model.has('filterModels')) {
      branch.object(model, ['filterType', 'filterModels']);
      // A filter that is not in use leaves a null in its place.
      const active = membersAt('filterModels', model, branch).filter(([member]) => member !== null);
      return group('and', active, '');
    }
    if (!model.has('operator')) return branch.tagged(this.single(column, filterType, model, branch, []));
    branch.object(model, ['filterType', 'operator', 'conditions', ...NUMBERED]);
    const members = model.has('conditions')
      ? membersAt('conditions', model, branch)
      : numberedMembers(model, branch);
    return group(joinOf('operator', model, branch), members, filterType);
  }

  private single(column: Column, filterType: string, model: Params, branch: Branch, more: string[]): Filter {
    const type = wordOf('type', model, branch);
    if (filterType === 'set' || (filterType === '' && model.has('values'))) {
      branch.object(model, [...SET_KEYS, ...more]);
      return readSet({ column, type: type || 'isAnyOf', model, branch });
    }
    const kind = filterType === '' ? kindOf(column.field?.ref.type ?? 'text') : KINDS.get(filterType);
    if (!kind) return refuseUnsupported(`The filter type ${quote(filterType)}`, branch.at('filterType'));
    branch.object(model, [...(kind === 'date' ? DATE_KEYS : VALUE_KEYS), ...more]);
    if (type === '') return refuseValue('This condition has no "type".', branch.here()) ?? DROPPED;
    return readCondition(kind, { column, type, model, branch }, this.firstDayOfWeek);
  }
}
