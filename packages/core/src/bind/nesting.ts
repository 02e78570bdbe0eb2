import type { Span } from '../errors/report.ts';
import type { Field, Schema } from '../schema/schema.ts';

/** The groups and NOTs round a node of the filter. They decide what its names are relative to. */
export interface Nesting {
  /** The schema of the row under test. */
  readonly schema: Schema;
  /** The enclosing groups' names, joined by dots and starting from that row. A term with no name tests this field. */
  readonly prefix: string | undefined;
  readonly prefixAt: Span | undefined;
  /** Inside an array's `some`, the element under test. */
  readonly element: Field | undefined;
  /** Relations crossed to reach the row. */
  readonly relations: number;
  /** Whether the node is inside an odd number of NOTs. */
  readonly negative: boolean;
}

export function rowOf(schema: Schema, relations = 0, negative = false): Nesting {
  return { schema, prefix: undefined, prefixAt: undefined, element: undefined, relations, negative };
}

export function nameAt({ prefix }: Nesting, name: string | undefined): string | undefined {
  return prefix === undefined || name === undefined ? (name ?? prefix) : `${prefix}.${name}`;
}
