// Run by limits.test.ts, in a process with little memory.
import { safeParse, safeParseRequest } from '@wherekit/core';
import { limitInputs } from '../src/limit-inputs.ts';
import { schemas } from '../src/schemas.ts';
import { syntaxNamed } from '../src/syntaxes.ts';

for (const { limit, most, text, request, syntax = 'lucene' } of limitInputs) {
  const options = { syntax: syntaxNamed(syntax) };
  const result = text
    ? safeParse(text(most * 100), schemas.products, options)
    : safeParseRequest(request?.(most * 100) ?? '', schemas.products, options);
  console.log(limit, result.success ? 'accepted' : result.error.issues.at(-1)?.code);
}
