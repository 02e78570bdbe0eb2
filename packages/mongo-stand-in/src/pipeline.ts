import type { Document } from 'bson';
import { Aggregator } from 'mingo/aggregator';
import { Context, evalExpr } from 'mingo/core';
import { type Iterator, Lazy } from 'mingo/lazy';
import * as accumulator from 'mingo/operators/accumulator';
import * as expression from 'mingo/operators/expression';
import * as pipeline from 'mingo/operators/pipeline';
import * as projection from 'mingo/operators/projection';
import * as query from 'mingo/operators/query';
import type { Options } from 'mingo/types';
import { cloneDeep } from 'mingo/util';
import { correctedExpressions, isTrue } from './expressions.ts';
import { compileFilter } from './filter.ts';
import { $group, $setUnion } from './group.ts';
import { sortDocuments, valuesAt } from './paths.ts';
import { Refusal } from './refusal.ts';

function $match(documents: Iterator, filter: Document, options: Options): Iterator {
  return documents.filter(
    compileFilter(filter, (document, test) => isTrue(evalExpr(document, test, options))),
  );
}

function $sort(documents: Iterator, sort: Document): Iterator {
  return documents.transform((all: Document[]) => Lazy(sortDocuments(all, sort)));
}

/** The keys are equal as in a filter, so a missing one finds null. */
function $lookup(documents: Iterator, stage: Document, options: Options): Iterator {
  const { from, localField, foreignField, pipeline: stages = [], as, let: variables, ...others } = stage;
  if ((!localField && variables) || Object.keys(others).length > 0)
    throw new Refusal('This test server implements a correlated $lookup by localField only', 238);
  const collectionNamed = options.collectionResolver as (name: string) => Document[];
  const foreign = collectionNamed(from);
  return documents.map((document: Document) => {
    if (!localField) return { ...document, [as]: runPipeline(foreign, stages, collectionNamed) };
    const keys = valuesAt(document, localField.split('.'))
      .flat()
      .map((key) => key ?? null);
    const linked = { [foreignField]: { $in: keys.length > 0 ? keys : [null] } };
    const [values] = variables ? runPipeline([document], [{ $project: variables }]) : [];
    const bound = values ? (withVariables(stages, values) as Document[]) : stages;
    return {
      ...document,
      [as]: runPipeline(foreign.filter(compileFilter(linked, undefined)), bound, collectionNamed),
    };
  });
}

/** The stages with each use of a whole variable replaced by its value. */
function withVariables(node: unknown, values: Document): unknown {
  if (typeof node === 'string' && node.startsWith('$$') && Object.hasOwn(values, node.slice(2)))
    return { $literal: values[node.slice(2)] };
  if (Array.isArray(node)) return node.map((member) => withVariables(member, values));
  if (node?.constructor !== Object || '$literal' in (node as Document)) return node;
  // An inner `$lookup` has variables of its own.
  if ('let' in (node as Document)) return node;
  return Object.fromEntries(
    Object.entries(node).map(([name, member]) => [name, withVariables(member, values)]),
  );
}

/** With no documents, MongoDB gives no count at all. */
function $count(documents: Iterator, name: string): Iterator {
  return documents.transform((all: Document[]) => Lazy(all.length > 0 ? [{ [name]: all.length }] : []));
}

/** Only for numbering each partition's documents, as a running sum of 1. */
function $setWindowFields(
  documents: Iterator,
  { partitionBy, sortBy, output }: Document,
  options: Options,
): Iterator {
  const [[name, { $sum, window }]] = Object.entries(output) as [[string, Document]];
  if ($sum !== 1 || String(window?.documents) !== 'unbounded,current')
    throw new Refusal('This test server implements $setWindowFields only to number documents', 238);
  return documents.transform((all: Document[]) => {
    const counts = new Map<string, number>();
    const numbered = sortDocuments(all, sortBy).map((document) => {
      const partition = JSON.stringify(evalExpr(document, partitionBy, options));
      counts.set(partition, (counts.get(partition) ?? 0) + 1);
      return { ...document, [name]: counts.get(partition) };
    });
    return Lazy(numbered);
  });
}

const context = Context.init({
  accumulator,
  projection,
  query,
  expression: { ...expression, ...correctedExpressions, $setUnion },
  pipeline: { ...pipeline, $match, $sort, $lookup, $count, $group, $setWindowFields },
} as unknown as Parameters<typeof Context.init>[0]);

/** These hand on the stored documents themselves. mingo's other stages may write into their input. */
const SELECTING_STAGES = ['$match', '$sort', '$skip', '$limit'];

/** Runs a pipeline on mingo, with the corrected operators in place of its own. */
export function runPipeline(
  documents: Document[],
  stages: Document[],
  collectionNamed: (name: string) => Document[] = () => [],
): Document[] {
  const selects = stages.every((stage) => SELECTING_STAGES.includes(Object.keys(stage)[0] as string));
  const collectionResolver = (name: string): Document[] => cloneDeep(collectionNamed(name));
  const aggregator = new Aggregator(stages, { context, collectionResolver, scriptEnabled: false });
  return aggregator.run(selects ? documents : cloneDeep(documents));
}
