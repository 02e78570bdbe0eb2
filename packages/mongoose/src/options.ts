// Which of a query's options each statement gets.

import type { QueryOptions } from 'mongoose';
import { textOf } from './identity.ts';
import type { Find, Raw } from './internals.ts';
import { OPTIONS } from './members.ts';
import type { ModelLike } from './model-layout.ts';

const { handled, harmless, refused } = OPTIONS;

export function without(options: object, names: readonly string[]): Raw {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)));
}

/** The options of a `find` that hold for each statement on its collection. */
export function commonOptions({ options }: Find): Raw {
  return without(options, handled.replaced);
}

/** The options for a read by `_id`. A hint or a bound for another index does not apply to it. */
export function optionsById(find: Find): Raw {
  return without(commonOptions(find), ['hint', ...Object.keys(refused.byAggregation)]);
}

export function checkAggregationOptions({ options }: Find): void {
  refuseOptions(options, refused.byAggregation, 'paginate cannot count, or sort by a computed value,');
}

export function aggregationOptions(find: Find): Raw {
  checkAggregationOptions(find);
  return commonOptions(find);
}

export function checkPageOptions({ options }: Find): void {
  refuseOptions(options, refused.byPaginate, 'paginate cannot read a page');
}

function refuseOptions(options: object, advice: Readonly<Record<string, string>>, cannot: string): void {
  for (const [name, instead] of Object.entries(advice)) {
    if ((options as Raw)[name]) throw new TypeError(`${cannot} with the option "${name}". ${instead}`);
  }
}

/** The options for a read of another model: those that are shared, and the application's own. */
export function relatedOptions(options: QueryOptions, { schema }: ModelLike): QueryOptions {
  // A schema's collation is that model's alone.
  const isDefault = textOf(options.collation) === textOf(schema.get('collation'));
  return without(options, [
    ...handled.replaced,
    ...handled.own,
    ...harmless,
    ...Object.keys({ ...refused.byPaginate, ...refused.byAggregation }),
    ...(isDefault ? ['collation'] : []),
  ]);
}
