import { withWildcards } from '../../../print/arguments.ts';
import { quotedIfNeeded } from '../../../print/colon-spellings.ts';
import type { Grammar } from '../../../print/expression-writer.ts';
import { expressionWriter, signOf } from '../../../print/expression-writer.ts';
import type { Printer } from '../../../print/writer.ts';
import { RSQL } from './id.ts';

const RSQL_SIGNS = { '<': '=lt=', '<=': '=le=', '>': '=gt=', '>=': '=ge=' };

const GRAMMAR: Grammar = {
  and: ';',
  or: ',',
  spellings({ predicate, negated, name }) {
    const equals = negated ? '!=' : '==';
    switch (predicate.kind) {
      case 'exists':
        return [`${name}=isnull=${negated}`];
      case 'in':
        return [
          predicate.values.length === 1 && name + equals + quotedIfNeeded(predicate.values[0] ?? null),
          `${name}=${negated ? 'out' : 'in'}=(${predicate.values.map(quotedIfNeeded).join(',')})`,
        ];
      case 'range':
        return [
          name +
            RSQL_SIGNS[signOf(predicate.lower, predicate.upper)] +
            quotedIfNeeded((predicate.lower ?? predicate.upper)?.value ?? null),
        ];
      case 'like': {
        const pattern = withWildcards(predicate.pattern, undefined, (text) => text);
        // A pattern cannot be quoted, and unquoted these characters would be read as RSQL's own.
        return [pattern !== undefined && !/[\s"'();,=!~<>]/.test(pattern) && name + equals + pattern];
      }
      default:
        return [];
    }
  },
};

export const rsqlPrinter: Printer = { id: RSQL, writerFor: () => expressionWriter(GRAMMAR) };
