import { nearest } from '../../errors/nearest.ts';
import { quote, Refusal } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import { DROPPED, type Filter } from '../filter.ts';
import type { RequestContext } from '../requests/keys.ts';
import { type Input, Params } from '../requests/params.ts';
import { refuseValue } from '../requests/values.ts';

/** One node of a request's tree, with the parameter name that an issue there should show. */
export class Branch {
  readonly context: RequestContext;
  /** As a bracket parameter: `filters[price][$gt]`. */
  readonly param: string;
  /** The fields on the way, with dots between them. */
  readonly path: string;
  private readonly depth: number;
  /** The tree was made from one flat parameter, so issues name that parameter and not a path in the tree. */
  private readonly isFixed: boolean;

  constructor(context: RequestContext, param: string, path = '', depth = 0, isFixed = false) {
    this.context = context;
    this.param = param;
    this.path = path;
    this.depth = depth;
    this.isFixed = isFixed;
  }

  at(key: string): Branch {
    // An issue shows only 200 characters of a name. Stopping there keeps a deep tree from building long names for each
    // leaf.
    if (this.isFixed || this.param.length > 200) return this;
    return new Branch(this.context, this.param === '' ? key : `${this.param}[${key}]`, this.path, this.depth);
  }

  fromFlatParam(param: string): Branch {
    return param.indexOf('$') > 0 ? new Branch(this.context, param, this.path, this.depth, true) : this;
  }

  inField(name: string): Branch {
    const path = this.path === '' ? name : `${this.path}.${name}`;
    return new Branch(this.context, this.param, path, this.depth, this.isFixed);
  }

  /** One group deeper. */
  nested(): Branch {
    if (this.depth >= this.context.report.limits.depth) this.here().exceeded('depth');
    return new Branch(this.context, this.param, this.path, this.depth + 1, this.isFixed);
  }

  /** The report, set so that its next issue names this node's parameter. */
  here(): Report {
    this.context.report.param = this.param;
    return this.context.report;
  }

  /** Wraps a filter, so that the issues that `bind` finds in it name this node's parameter too. */
  tagged(filter: Filter): Filter {
    return filter.type === 'param' ? filter : { type: 'param', param: this.param, filter };
  }

  unknownKey(key: string, known: readonly string[]): Filter {
    return (
      this.at(key)
        .here()
        .add(new Refusal('unknown_field', `Unknown key ${quote(key)}.`, nearest(key, known))) ?? DROPPED
    );
  }

  /** Checks that the input is an object, and that it has only the `known` keys. Undefined where it is not an object. */
  object(input: Input | undefined, known?: readonly string[]): Params | undefined {
    if (!(input instanceof Params)) return refuseValue('Expected an object here.', this.here());
    for (const key of known ? input.keys() : []) if (!known?.includes(key)) this.unknownKey(key, known ?? []);
    return input;
  }
}
