import { sharedByCopies } from '@wherekit/core/adapter';
import {
  bytesInPlaceOf,
  type Column,
  type Operand,
  type Printer,
  print,
  type Sql,
  type Subquery,
} from '@wherekit/sql/builder';
import { Brackets, NotBrackets, type WhereExpressionBuilder } from 'typeorm';
import { columnMetadata, entityOf, fromRelated } from './entities.ts';
import { mysqlModuleOf, seesDeleted, usesAliases } from './internals.ts';
import { shieldWords } from './shield.ts';
import type { Target } from './target.ts';

// A parameter of the same name silently replaces another, even from a builder that is used as a subquery.
// So each has a name of its own, and that is a number, as V8 makes a new shape of object for every new word.
const parameters = sharedByCopies('typeormParameters', { next: 700_000_000 });

export class Renderer implements Printer {
  private readonly target: Target;

  constructor(target: Target) {
    this.target = target;
  }

  column(column: Column): string {
    const { builder, qualifier } = this.target;
    const { source } = column;
    const known = columnMetadata(entityOf(source, this.target), column);
    const table = source.alias === undefined ? qualifier : builder.escape(source.alias);
    if (known?.isVirtualProperty && known.query) return `(${known.query(table)})`;
    return `${table}.${builder.escape(known?.databaseName ?? column.name)}`;
  }

  parameter({ value }: { value: unknown }): string {
    const name = String(parameters.next++);
    const bytes = bytesInPlaceOf(value, mysqlModuleOf(this.target.dataSource));
    this.target.builder.setParameter(name, bytes ?? value);
    return bytes ? `_utf8mb4 :${name}` : `:${name}`;
  }

  subquery({ select, source, where }: Subquery): string {
    const inner = this.target.dataSource.createQueryBuilder().select(print(select, this));
    fromRelated(inner, source, this.target);
    if (seesDeleted(this.target.builder)) inner.withDeleted();
    this.addClauses(inner, where);
    const text = inner.getQuery();
    // TypeORM gives the same name to the parameter of every inheritance condition.
    const kinds = inner.getParameters().discriminatorColumnValues as string[] | undefined;
    const list = kinds?.map((value) => this.parameter({ value })).join(', ');
    return `(${list ? text.replace(':...discriminatorColumnValues', list) : text})`;
  }

  text(node: Sql | Operand): string {
    const { builder } = this.target;
    const text = print(node, this);
    return usesAliases(builder) ? text : shieldWords(text, builder);
  }

  /** ANDs a condition onto a builder. */
  addCondition(builder: WhereExpressionBuilder, condition: Sql): void {
    if (usesAliases(this.target.builder)) this.addClauses(builder, condition);
    else builder.andWhere(this.text(condition));
  }

  private addClauses(builder: WhereExpressionBuilder, condition: Sql): void {
    for (const item of condition.kind === 'and' ? condition.items : [condition])
      builder.andWhere(this.clause(item) as Brackets);
  }

  // TypeORM takes either, but through two overloads.
  private clause(node: Sql): Brackets | string {
    switch (node.kind) {
      case 'and':
        return new Brackets((inner) => this.addClauses(inner, node));
      case 'or':
        return new Brackets((inner) => {
          for (const item of node.items) inner.orWhere(this.clause(item) as Brackets);
        });
      case 'not':
        return new NotBrackets((inner) => this.addClauses(inner, node.item));
      default:
        return print(node, this);
    }
  }
}
