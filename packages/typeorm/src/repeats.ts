import { type Builder, fromsOf, joinsOf, mainAliasOf, mergingClausesOf } from './internals.ts';

/** Whether the alias has at most one row for each of the main alias's. */
export function isToOne(builder: Builder, alias: string | undefined): boolean {
  if (alias === mainAliasOf(builder)?.name) return true;
  const join = joinsOf(builder).find((each) => each.alias.name === alias);
  const isOne = join?.relation?.isManyToOne || join?.relation?.isOneToOne;
  return Boolean(isOne) && isToOne(builder, join?.parentAlias);
}

/** Whether a join can give a row of this alias more than once. */
export function mayRepeatRows(builder: Builder, alias: string): boolean {
  return (
    mainAliasOf(builder)?.name !== alias ||
    fromsOf(builder).length > 1 ||
    !joinsOf(builder).every((join) => isToOne(builder, join.alias.name)) ||
    mergingClausesOf(builder).selectDistinct
  );
}
