import type { Condition } from '@wherekit/core';

// A new kind of node does not compile until it is listed, and the tests then ask for a case that has it.
const KINDS: Record<Condition['kind'], true> = {
  constant: true,
  and: true,
  or: true,
  atLeast: true,
  in: true,
  range: true,
  exists: true,
  like: true,
  regex: true,
  fuzzy: true,
  proximity: true,
  compare: true,
  bit: true,
  near: true,
  element: true,
  length: true,
  related: true,
  count: true,
};

export const NODE_KINDS: readonly string[] = Object.keys(KINDS).sort();
