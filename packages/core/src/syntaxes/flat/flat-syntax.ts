import type { ReadContext } from '../context.ts';
import { describe } from '../describe.ts';
import { type Filter, joined, type Literal, negation } from '../filter.ts';
import { applyOperator, blank, OperatorTable, takesList, valuesFor } from '../operator-table.ts';
import { type Operator, plain } from '../operators.ts';
import type { RequestContext, SyntaxOptions } from '../requests/keys.ts';
import type { Input, Param } from '../requests/params.ts';
import { requestSyntax } from '../requests/request-syntax.ts';
import { eachOf, skipsBlank } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';
import type { Clause, FlatContext, FlatConvention } from './convention.ts';
import { type NamedCondition, onSameRows } from './same-row.ts';
import { splitKey } from './split-key.ts';

/** A clause, with the values of each repeat of it that is an alternative. */
interface ClauseRun {
  readonly clause: Clause;
  readonly param: string;
  readonly operator: Operator;
  readonly values: (readonly Literal[] | undefined)[];
}

const asWritten = (text: string): string => text;

/**
 * Makes a syntax whose conditions are separate parameters.
 *
 * @example
 * ```ts
 * const { eq, gt, not, oneOf } = operators;
 * const house = flatSyntax({ name: 'house', separator: '-', operators: { not: not(eq), over: gt, in: oneOf }, keys: { sort: 'order' } });
 * parseRequest('price-over=100&order=name', products, { syntax: house });
 * ```
 */
export function flatSyntax(convention: FlatConvention, options?: SyntaxOptions): Syntax {
  const table = new OperatorTable(convention.operators);
  const { separator, nameOf = asWritten, repeats } = convention;

  function operatorOf(clause: Clause, { report }: ReadContext): Operator | undefined {
    const found = clause.operator === undefined ? (convention.plain ?? plain) : table.find(clause.operator);
    if (!found) return report.add(table.unknown(clause.operator ?? ''));
    return clause.negated ? { ...found, negated: !found.negated } : found;
  }

  function isSkipped({ value, literals }: Clause, operator: Operator, context: ReadContext): boolean {
    // A blank list is the empty list.
    return (
      !literals &&
      operator.takes !== 'nothing' &&
      skipsBlank(value, context) &&
      (operator.takes !== 'list' || context.requireFilter)
    );
  }

  function filterOfRun(
    { clause, param, operator, values }: ClauseRun,
    name: string,
    context: ReadContext,
  ): Filter {
    context.report.param = param;
    if (values.length === 0) return blank(name);
    const lists = operator.isEquality && values.length > 1 ? [values.flatMap((each) => each ?? [])] : values;
    const filter =
      lists.length === 1
        ? applyOperator(operator, name, lists[0], context, clause.name)
        : joined(
            'or',
            lists.map((literals) => applyOperator(operator, name, literals, context, clause.name)),
          );
    return clause.not ? negation(filter) : filter;
  }

  function runOf(clause: Clause, param: string, context: ReadContext): ClauseRun | undefined {
    const operator = operatorOf(clause, context);
    if (!operator) return undefined;
    const values = isSkipped(clause, operator, context)
      ? []
      : [clause.literals ?? valuesFor(operator, clause.value, context)];
    return { clause, param, operator, values };
  }

  function isAlternative(run: ClauseRun, context: ReadContext): boolean {
    const { clause, operator } = run;
    if (repeats === 'and' || operator.negated || clause.not || clause.join === 'else') return false;
    if (convention.alwaysOr) return true;
    return repeats === 'or' ? !describe(clause.name, context)?.hasMany : operator.isEquality === true;
  }

  function partOf(param: string, value: Input, context: FlatContext): ClauseRun | Filter | undefined {
    if (!convention.read) {
      const { name, operator } = context.split(param);
      return runOf({ name, operator, value }, param, context);
    }
    const clause = convention.read(param, value, context);
    return (
      clause && ('type' in clause ? { type: 'param', param, filter: clause } : runOf(clause, param, context))
    );
  }

  /** Reads a repeated parameter. Repeats that are alternatives are collected in the first one's `values`. */
  function repeatedParts(
    param: string,
    members: readonly Input[],
    context: FlatContext,
  ): (ClauseRun | Filter)[] {
    const parts: (ClauseRun | Filter)[] = [];
    const runs = new Map<string, ClauseRun>();
    for (const member of members) {
      const part = partOf(param, member, context);
      if (part && !('type' in part) && isAlternative(part, context)) {
        const key = `${part.clause.name}\0${part.clause.operator}\0${part.clause.join}`;
        const earlier = runs.get(key);
        earlier?.values.push(...part.values);
        if (earlier) continue;
        runs.set(key, part);
      }
      if (part) parts.push(part);
    }
    return parts;
  }

  function readParams(params: readonly Param[], given: RequestContext): Filter {
    const { schema, report, requireFilter, implied, request, refuse } = given;
    // Written out, as a spread followed by new keys is many times slower in V8.
    const context: FlatContext = {
      schema,
      report,
      requireFilter,
      implied,
      request,
      refuse,
      params: given.params,
      split: (key) =>
        separator ? splitKey(key, separator, table, given, nameOf) : { name: nameOf(key, given) },
      filterOf(clause, about = schema) {
        const own = about === schema ? given : { ...given, schema: about };
        const run = runOf(clause, report.param ?? '', own);
        return run ? filterOfRun(run, clause.name, own) : { type: 'dropped' };
      },
    };
    const parts: (ClauseRun | Filter)[] = [];
    for (const { 0: param, 1: input } of params) {
      report.param = param;
      const isRepeated = typeof input === 'object' && input !== null && !takesWhole(param, context);
      const members = isRepeated ? eachOf(input) : undefined;
      // An empty list has no repeats, so it is read as one value. It matches nothing.
      if (members?.length) {
        for (const part of repeatedParts(param, members, context)) parts.push(part);
      } else {
        const part = partOf(param, input, context);
        if (part) parts.push(part);
      }
    }
    return combined(parts, given);
  }

  /** `id__in[]=1&id__in[]=2`, or the same repeated, is one list. */
  function takesWhole(key: string, context: FlatContext): boolean {
    const operator = separator && table.find(context.split(key).operator ?? '');
    const input = context.params.get(key) ?? null;
    return (
      !!operator &&
      takesList(operator) &&
      eachOf(input).every((member) => typeof member !== 'string' || !member.includes(','))
    );
  }

  function combined(parts: readonly (ClauseRun | Filter)[], context: RequestContext): Filter {
    const alternatives: Filter[] = [];
    const any: Filter[] = [];
    const sharing: NamedCondition[] = [];
    let all: Filter[] = [];
    for (const part of parts) {
      if ('type' in part) {
        all.push(part);
        continue;
      }
      const { clause, param } = part;
      if (clause.join === 'else' && all.length > 0) {
        alternatives.push(joined('and', all));
        all = [];
      }
      if (convention.sameRow && !clause.join && !clause.not && clause.name.includes('.'))
        sharing.push({ name: clause.name, param, build: (name) => filterOfRun(part, name, context) });
      else
        (clause.join === 'any' ? any : all).push({
          type: 'param',
          param,
          filter: filterOfRun(part, clause.name, context),
        });
    }
    const last = joined('and', all);
    const chain = alternatives.length > 0 ? joined('or', [...alternatives, last]) : last;
    if (sharing.length + any.length === 0) return chain;
    return joined('and', [onSameRows(sharing), chain, ...(any.length > 0 ? [joined('or', any)] : [])]);
  }

  const engine = convention.keys.filter
    ? {
        readKey: (input: Input, context: RequestContext, param: string) =>
          readParams([[param, input]], context),
      }
    : { readRest: readParams };
  return requestSyntax({ ...convention, engine: 'flat' }, engine, options);
}
