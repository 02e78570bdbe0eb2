import { nearest } from '../../../errors/nearest.ts';
import { quote, Refusal } from '../../../errors/refusal.ts';
import { describe } from '../../describe.ts';
import {
  type Comparison,
  comparing,
  DROPPED,
  EXISTS,
  type Filter,
  joined,
  literal,
  negation,
  term,
} from '../../filter.ts';
import { type Input, Params } from '../../requests/params.ts';
import { booleanOf, membersOf, refuseValue, wholeNumberOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { isWrapped, mongoValue, mongoValues } from './values.ts';

/** A field's name. Undefined stands for the element that an `$elemMatch` tests. */
type Name = string | undefined;
type OperatorReader = (name: Name, input: Input, branch: Branch, siblings: Params) => Filter;

const LOGIC: readonly string[] = ['$and', '$or', '$nor'];

// MongoDB has these, so they are not spelling mistakes.
const NOT_READ =
  /^\$(?:where|expr|function|jsonSchema|text|comment|sampleRate|mod|type|bits(?:All|Any)(?:Set|Clear)|near(?:Sphere)?|geo(?:Within|Intersects))$/;

function refuse(refusal: Refusal, branch: Branch): Filter {
  return branch.here().add(refusal) ?? DROPPED;
}

function expected(what: string, branch: Branch): Filter {
  return refuseValue(`Expected ${what} here.`, branch.here()) ?? DROPPED;
}

function refuseOperator(key: string, known: readonly string[], branch: Branch): Filter {
  if (NOT_READ.test(key))
    return refuse(new Refusal('unsupported', `${quote(key)} is not supported.`), branch);
  if (LOGIC.includes(key) || Object.hasOwn(OPERATORS, key))
    return refuse(new Refusal('unknown_operator', `${quote(key)} cannot be used here.`), branch);
  return refuse(
    new Refusal('unknown_operator', `Unknown operator ${quote(key)}.`, nearest(key, known)),
    branch,
  );
}

function hasOperators(input: Input): input is Params {
  return input instanceof Params && !isWrapped(input) && input.keys().some((key) => key.startsWith('$'));
}

function compared(comparison: Comparison, name: Name, input: Input, branch: Branch): Filter {
  const value = mongoValue(input, branch.here());
  return value ? term(name, comparing(comparison, value)) : DROPPED;
}

function readSize(name: Name, input: Input, branch: Branch): Filter {
  if (name === undefined) return refuse(new Refusal('unsupported', 'An element has no size.'), branch);
  const size = wholeNumberOf(input, 0, branch.here());
  if (size === undefined) return DROPPED;
  return term(`${name}._count`, comparing('eq', literal(String(size), 'number')));
}

function readEqual(name: Name, input: Input, branch: Branch): Filter {
  if (!Array.isArray(input)) return compared('eq', name, input, branch);
  // A list is the whole array in its order, which no condition tests. Up to one element, there is no order.
  const [only, another] = input;
  const field = describe(branch.path, branch.context);
  const isOwnArray =
    field?.isArray && describe(branch.path.split('.')[0] ?? '', branch.context)?.isRelation === false;
  if (field && (!isOwnArray || another !== undefined || only === null)) {
    const message = 'A field cannot be compared with a whole list. Use $in, or $all and $size.';
    return refuse(new Refusal('unsupported', message), branch);
  }
  const size = readSize(name, input.length, branch);
  if (only === undefined) return size;
  return { type: 'and', filters: [size, compared('eq', name, only, branch)], builtIn: true };
}

function readIn(name: Name, input: Input, branch: Branch): Filter {
  const members = membersOf(input);
  if (!members) return expected('a list', branch);
  const values = mongoValues(members, branch.here());
  return values ? term(name, { op: 'in', values, ignoreCase: false }) : DROPPED;
}

function readAll(name: Name, input: Input, branch: Branch): Filter {
  const members = membersOf(input);
  // An empty $all matches nothing, as an empty $in does.
  if (!members?.length) return readIn(name, input, branch);
  branch.here().limit('values', members.length);
  const readMember = (member: Input): Filter =>
    member instanceof Params && member.size === 1 && member.has('$elemMatch')
      ? readOperators(name, member, branch)
      : compared('eq', name, member, branch);
  return joined('and', members.map(readMember));
}

function readExists(name: Name, input: Input, branch: Branch): Filter {
  const exists = booleanOf(input, branch.here());
  if (exists === undefined) return DROPPED;
  return exists ? term(name, EXISTS) : negation(term(name, EXISTS));
}

function readRegex(name: Name, input: Input, branch: Branch, siblings: Params): Filter {
  const flags = siblings.get('$options') ?? '';
  if (typeof input !== 'string' || typeof flags !== 'string') return expected('text', branch);
  // A dot always matches a line end here, which is what "s" asks for.
  if (!/^[is]*$/.test(flags))
    return refuse(new Refusal('unsupported', 'The only $options are "i" and "s".'), branch);
  return term(name, { op: 'regex', value: literal(input, 'string'), ignoreCase: flags.includes('i') });
}

function readNot(name: Name, input: Input, branch: Branch): Filter {
  if (!hasOperators(input)) return expected('operators', branch);
  return negation(readOperators(name, input, branch.nested()));
}

function readElemMatch(name: Name, input: Input, branch: Branch): Filter {
  if (name === undefined) return refuse(new Refusal('unsupported', 'An element has no elements.'), branch);
  if (!(input instanceof Params)) return expected('an object', branch);
  const inner = branch.nested();
  const field = describe(branch.path, branch.context);
  if (!field || field.isRelation) return { type: 'some', name, filter: readDocument(input, inner) };
  if (!hasOperators(input)) return expected('operators', branch);
  return { type: 'some', name, filter: readOperators(undefined, input, inner) };
}

// A negative operator is a NOT round the whole path, so through an array or a relation it means "none".
const OPERATORS: Readonly<Record<string, OperatorReader>> = {
  $eq: readEqual,
  $ne: (name, input, branch) => negation(readEqual(name, input, branch)),
  $lt: (name, input, branch) => compared('lt', name, input, branch),
  $lte: (name, input, branch) => compared('lte', name, input, branch),
  $gt: (name, input, branch) => compared('gt', name, input, branch),
  $gte: (name, input, branch) => compared('gte', name, input, branch),
  $in: readIn,
  $nin: (name, input, branch) => negation(readIn(name, input, branch)),
  $all: readAll,
  $size: readSize,
  $exists: readExists,
  $regex: readRegex,
  $not: readNot,
  $elemMatch: readElemMatch,
};

function readOperators(name: Name, operators: Params, branch: Branch): Filter {
  const filters: Filter[] = [];
  for (const [key, input] of operators.entries) {
    const inner = branch.at(key);
    const read = Object.hasOwn(OPERATORS, key) ? OPERATORS[key] : undefined;
    if (read) filters.push(inner.tagged(read(name, input, inner, operators)));
    else if (key !== '$options') filters.push(refuseOperator(key, Object.keys(OPERATORS), inner));
    else if (!operators.has('$regex')) filters.push(expected('a $regex beside the $options', inner));
  }
  return joined('and', filters);
}

function readField(name: string, input: Input, branch: Branch): Filter {
  // To MongoDB this may be a position in an array. In an open JSON field it would only ever be a key.
  if (/\.\d+(?:\.|$)/.test(name) && describe(branch.path, branch.context)?.isOpen)
    return refuse(new Refusal('unsupported', 'An element cannot be named by its position.'), branch);
  return hasOperators(input) ? readOperators(name, input, branch) : readEqual(name, input, branch);
}

function readLogic(key: string, input: Input, branch: Branch): Filter {
  const members = membersOf(input);
  if (!members?.length) return expected('a list of one or more filters', branch);
  const inner = branch.nested();
  const filters = members.map((member, index) => readDocument(member, inner.at(String(index))));
  // Each is negated by itself, so that $nor needs no permission for OR.
  if (key === '$nor') return joined('and', filters.map(negation));
  return joined(key === '$or' ? 'or' : 'and', filters);
}

/** Reads a filter document: fields and logical operators, which must all hold. */
export function readDocument(input: Input, branch: Branch): Filter {
  const document = branch.object(input);
  if (!document) return DROPPED;
  const filters = document.entries.map(([key, value]) => {
    const inner = branch.at(key);
    if (LOGIC.includes(key)) return inner.tagged(readLogic(key, value, inner));
    if (key.startsWith('$')) return refuseOperator(key, LOGIC, inner);
    return inner.tagged(readField(key, value, inner.inField(key)));
  });
  return joined('and', filters);
}
