import { type Sql, TRUE } from '@wherekit/sql/builder';
import type { WhereExpressionBuilder } from 'typeorm';
import { appendBesideCriteria, type Builder, bracketConditions, hasEmptyCriteria } from './internals.ts';
import { Renderer } from './render.ts';
import type { Target } from './target.ts';

/** ANDs a condition onto all that the builder has so far. */
export function andCondition(builder: Builder, condition: Sql, target: Target): void {
  const renderer = new Renderer(target);
  if (hasEmptyCriteria(builder)) {
    // The criteria stay as they are, so that TypeORM still refuses the write.
    if (condition !== TRUE) appendBesideCriteria(builder, renderer.text(condition));
    return;
  }
  // Also for an empty filter, so that what is ANDed later means the same whatever the user typed.
  bracketConditions(builder);
  // Each builder that gets here has `andWhere`, though their common class does not say so.
  if (condition !== TRUE) renderer.addCondition(builder as unknown as WhereExpressionBuilder, condition);
}
