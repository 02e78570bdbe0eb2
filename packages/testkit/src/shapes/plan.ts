// A statement in terms of no ORM. Each ORM's file builds it with that ORM's own methods.

export interface Table {
  readonly name: string;
  readonly databaseSchema: string | undefined;
  readonly alias: string | undefined;
}

export type Test =
  | {
      readonly kind: 'compare';
      readonly column: string;
      readonly operator: '=' | '<' | '>';
      readonly value: number;
    }
  | { readonly kind: 'link'; readonly column: string; readonly other: string }
  | { readonly kind: 'present'; readonly column: string }
  /** Raw SQL with one bound value. */
  | { readonly kind: 'raw'; readonly before: string; readonly value: number; readonly after: string }
  | { readonly kind: 'brackets'; readonly conditions: readonly Condition[] }
  | { readonly kind: 'exists' | 'notExists'; readonly select: Plan }
  | { readonly kind: 'in'; readonly column: string; readonly select: Plan };

export interface Condition {
  readonly isOr: boolean;
  readonly test: Test;
}

export interface Join {
  readonly kind: 'inner' | 'left' | 'right' | 'full';
  readonly table: Table;
  /** Pairs of equal columns, joined by OR. */
  readonly on: readonly (readonly [string, string])[];
  readonly isRaw: boolean;
}

export type Source =
  | ({ readonly kind: 'table' } & Table)
  | { readonly kind: 'subquery' | 'commonTable'; readonly alias: string; readonly select: Plan };

export interface Output {
  readonly alias: string;
  /** A column, the number of rows in a group, or a subquery with one value. */
  readonly value: string | { readonly kind: 'count' } | { readonly kind: 'subquery'; readonly select: Plan };
}

export interface Plan {
  readonly source: Source;
  readonly joins: readonly Join[];
  readonly conditions: readonly Condition[];
  readonly outputs: readonly Output[];
  readonly isDistinct: boolean;
  readonly groupBy: readonly string[];
  readonly arms: readonly { readonly operator: 'union' | 'unionAll'; readonly select: Plan }[];
  readonly isLocked: boolean;
  /** Whether an ORM that can is given its subqueries as callbacks. */
  readonly usesCallbacks: boolean;
}

export interface Trial {
  readonly action: 'select' | 'page' | 'update' | 'delete';
  readonly plan: Plan;
  /** ANDed on after the search. */
  readonly later: readonly Test[];
  /** When the ORM is told the database schema, if the tables' own names do not say it. */
  readonly withSchema: 'before' | 'after' | undefined;
  /** Kysely has a plugin as well as `applySearch`. */
  readonly usesPlugin: boolean;
}

export function pathOf({ name, databaseSchema }: Table): string {
  return databaseSchema === undefined ? name : `${databaseSchema}.${name}`;
}

export function aliasedPathOf(table: Table): string {
  return table.alias === undefined ? pathOf(table) : `${pathOf(table)} as ${table.alias}`;
}

export function onText({ on }: Join): string {
  return on.map((pair) => pair.join(' = ')).join(' or ');
}
