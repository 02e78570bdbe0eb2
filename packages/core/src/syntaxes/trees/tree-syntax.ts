import type { Report } from '../../errors/report.ts';
import { describe } from '../describe.ts';
import { DROPPED, EVERYTHING, type Filter, joined, negation } from '../filter.ts';
import {
  applyOperator,
  blank,
  type Operators,
  OperatorTable,
  takesList,
  valuesFor,
} from '../operator-table.ts';
import { type Operator, plain } from '../operators.ts';
import type { Engine, RequestContext, SyntaxOptions } from '../requests/keys.ts';
import { type Input, type Param, Params } from '../requests/params.ts';
import { requestSyntax } from '../requests/request-syntax.ts';
import { eachOf, literalsOf, membersOf, refuseValue, skipsBlank } from '../requests/values.ts';
import type { Convention, Syntax } from '../syntax.ts';
import { alternativesOf } from './alternatives.ts';
import { Branch } from './branch.ts';

/**
 * What `treeSyntax` takes: a convention whose filter is nested, in brackets or in JSON.
 *
 * @example
 * ```ts
 * const house: TreeConvention = { name: 'house', keys: { filter: 'where' }, logic: {}, operators: { $gt: operators.gt } };
 * parseRequest('where[price][$gt]=100', products, { syntax: treeSyntax(house) });
 * ```
 */
export interface TreeConvention extends Convention {
  readonly operators: Operators;
  /** The keys that group conditions. */
  readonly logic: { readonly and?: string; readonly or?: string; readonly not?: string };
  /** Keys that change the operators beside them. */
  readonly modifiers?: Readonly<
    Record<string, (operator: Operator, value: Input, report: Report) => Operator>
  >;
  /**
   * Fields do not nest, so every key under a field is an operator and needs no `$`. Under OR, each condition is one
   * alternative.
   */
  readonly shallow?: boolean;
  /** Turns a name as it is written into a dotted path. */
  readonly nameOf?: (text: string) => string;
  /** Rewrites one parameter into a tree, for a convention that also has a flat form. */
  readonly expand?: (key: string, value: Input, context: RequestContext) => Params;
  /** @internal Reads an operator's value in the convention's own way. Undefined leaves it to the engine. */
  readonly readValue?: (
    operator: Operator,
    value: Input,
    name: string | undefined,
    branch: Branch,
  ) => Filter | undefined;
}

/**
 * Makes a syntax whose filter is a tree of fields and operators, as bracket parameters or as JSON. With a `filter`
 * key the tree is under that, and otherwise it is the request itself.
 *
 * @example
 * ```ts
 * const { eq, gt } = operators;
 * const house = treeSyntax({ name: 'house', keys: { filter: 'where' }, logic: { or: '$any' }, operators: { $is: eq, $over: gt } });
 * parseRequest('where[price][$over]=100', products, { syntax: house });
 * ```
 */
export function treeSyntax(convention: TreeConvention, options?: SyntaxOptions): Syntax {
  const { readKey, readRest } = treeEngine(convention);
  return requestSyntax(
    { ...convention, engine: 'tree' },
    convention.keys.filter ? { readKey } : { readRest },
    options,
  );
}

/** Reads a tree of fields and operators. */
export function treeEngine(
  convention: Omit<TreeConvention, keyof Convention>,
): Required<Pick<Engine, 'readKey' | 'readRest'>> {
  const table = new OperatorTable(convention.operators);
  const logic = new Map(Object.entries(convention.logic).map(([type, key]) => [key.toLowerCase(), type]));
  const modifiers = new Map(Object.entries(convention.modifiers ?? {}));

  /**
   * `name` is the field that this object's operators test. It is undefined where an enclosing group names the field.
   */
  function readObject(object: Params, branch: Branch, name?: string): Filter {
    const filters: Filter[] = [];
    for (const [key, value] of object.entries) {
      const inner = branch.at(key);
      const lower = key.toLowerCase();
      const type = logic.get(lower);
      if (modifiers.size > 0 && branch.path !== '' && modifiers.has(lower)) continue;
      if (type) filters.push(readLogic(type, value, inner));
      else if (isOperator(key, branch))
        filters.push(inner.tagged(readOperator(key, value, object, inner, name)));
      else filters.push(inner.tagged(readField(convention.nameOf?.(key) ?? key, value, inner)));
    }
    if (filters.length > 0 || object.size === 0) return joined('and', filters);
    return refuseValue('A modifier needs an operator beside it.', branch.here()) ?? DROPPED;
  }

  function isOperator(key: string, { path, context }: Branch): boolean {
    if (path === '') return false;
    if (convention.shallow || key.startsWith('$') || table.find(key)) return true;
    // Under a plain field, "gte" is an operator that lacks its "$".
    const field = table.find(`$${key}`) && describe(path, context);
    return !!field && !field.isRelation && field.type !== 'json';
  }

  function readLogic(type: string, value: Input, branch: Branch): Filter {
    const inner = branch.nested();
    if (type === 'not')
      return negation(joined('and', readMembers(eachOf(value), membersOf(value) !== undefined, inner)));
    if (skipsBlank(value, { ...branch.context, report: branch.here() })) return DROPPED;
    const members = membersOf(value);
    if (members || type === 'and')
      return { type: type as 'and' | 'or', filters: readMembers(members ?? [value], !!members, inner) };
    const alternatives = alternativesOf(
      value,
      convention.shallow === true,
      (key) => table.find(key),
      branch.here(),
    );
    return alternatives ? { type: 'or', filters: readMembers(alternatives, false, inner) } : DROPPED;
  }

  function readMembers(members: readonly Input[], isNumbered: boolean, branch: Branch): Filter[] {
    return members.map((member, index) => {
      const inner = isNumbered ? branch.at(String(index)) : branch;
      const list = membersOf(member);
      // A list of objects inside a list is ANDed.
      if (list?.length && list.every((each) => each instanceof Params) && holdsRows(branch))
        return joined('and', readMembers(list, true, inner.nested()));
      if (member instanceof Params) return readObject(member, inner);
      if (branch.path !== '') return inner.tagged(readPlain(undefined, member, inner));
      return refuseValue('Expected conditions here, as fields with their values.', inner.here()) ?? DROPPED;
    });
  }

  /** Under a field, a number may be a key in its JSON and not an index. */
  function holdsRows({ path, context }: Branch): boolean {
    return path === '' || describe(path, context)?.isRelation === true;
  }

  function readField(name: string, value: Input, branch: Branch): Filter {
    const inner = branch.inField(name);
    if (!(value instanceof Params) || membersOf(value)) return readPlain(name, value, inner);
    // An empty object asks for nothing, but its name is still checked.
    if (value.size === 0) return { type: 'optional', filter: { type: 'within', name, filter: EVERYTHING } };
    for (const [key] of value.entries) {
      if (!table.find(key) && !modifiers.has(key))
        return { type: 'within', name, filter: readObject(value, inner) };
    }
    return readObject(value, inner, name);
  }

  function readPlain(name: string | undefined, value: Input, branch: Branch): Filter {
    const { context, path } = branch;
    const report = branch.here();
    if (skipsBlank(value, context)) return name === undefined ? DROPPED : blank(name);
    const own = convention.readValue?.(plain, value, name, branch);
    return own ?? applyOperator(plain, name, literalsOf(eachOf(value), report), context, path);
  }

  function readOperator(
    key: string,
    value: Input,
    siblings: Params,
    branch: Branch,
    name: string | undefined,
  ): Filter {
    const { context, path } = branch;
    const report = branch.here();
    let operator = table.find(key);
    if (!operator) return report.add(table.unknown(key)) ?? DROPPED;
    for (const [modifier, setting] of modifiers.size > 0 ? siblings.entries : []) {
      operator = modifiers.get(modifier.toLowerCase())?.(operator, setting, report) ?? operator;
    }
    const own = convention.readValue?.(operator, value, name, branch);
    if (own) return own;
    const members = takesList(operator) ? undefined : membersOf(value);
    const found = operator;
    if (!members?.length) return applyOperator(found, name, valuesFor(found, value, context), context, path);
    if (found.isEquality) return applyOperator(found, name, literalsOf(members, report), context, path);
    return joined(
      'and',
      members.map((member) => applyOperator(found, name, valuesFor(found, member, context), context, path)),
    );
  }

  function readKey(input: Input, context: RequestContext, param: string): Filter {
    const branch = new Branch(context, param);
    if (input === null || skipsBlank(input, context)) return EVERYTHING;
    return joined('and', readMembers(eachOf(input), membersOf(input) !== undefined, branch));
  }

  function readRest(params: readonly Param[], context: RequestContext): Filter {
    const root = new Branch(context, '');
    const { expand } = convention;
    if (!expand) return readObject(new Params(params), root);
    return joined(
      'and',
      params.map(([key, value]) => readObject(expand(key, value, context), root.fromFlatParam(key))),
    );
  }

  return { readKey, readRest };
}
