import { type ParseOptions, QueryError } from '@wherekit/core';
import type { FastifyInstance } from 'fastify';
import type { Entry } from '../store/registry.ts';
import { codeOf } from '../translate/codes.ts';
import { type Translation, translate } from '../translate/translate.ts';
import { createCache } from './cache.ts';
import { ApiError, schemaNotFound } from './errors.ts';
import type { Service } from './service.ts';
import { TRANSLATE } from './shapes.ts';

interface Body {
  readonly schema: string;
  readonly database: string;
  readonly query: string | object;
  readonly syntax?: string | null;
}

// The parser is recursive, so the depth is capped whatever the setting, to keep the stack from overflowing.
const DEEPEST = 256;

function positionIn(query: Body['query'], position: number | undefined): object {
  if (position === undefined || typeof query !== 'string') return {};
  const lines = query.slice(0, position).split('\n');
  return { position, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

function refusalOf(error: QueryError, query: Body['query']): ApiError {
  return new ApiError(400, codeOf(error), error.message, {
    details: error.issues.map(({ start, param, message }) => ({
      ...positionIn(query, param === undefined ? start : undefined),
      message,
    })),
    query: typeof query === 'string' ? query : undefined,
    issues: error.issues,
  });
}

export function addTranslateRoute(app: FastifyInstance, { config, registry, metrics }: Service): void {
  const cache = createCache(config);
  const longest = config['limits.maxQueryLength'] || config['limits.maxRequestBodySize'];
  const mostParameters = config['limits.maxParameterCount'];
  const options: ParseOptions = {
    limits: { depth: Math.min(config['limits.maxParseDepth'], DEEPEST), expressionLength: longest },
  };

  function translateWithinLimits({ schema }: Entry, { database, query, syntax }: Body): Translation {
    if (typeof query === 'string' && query.length > longest)
      throw new ApiError(
        400,
        'QUERY_TOO_LONG',
        `A query is limited to ${longest} characters (limits.maxQueryLength).`,
      );
    // rsearch's clients count on this refusal, and would otherwise get every row.
    if (typeof query === 'string' && !query.trim())
      throw new ApiError(400, 'PARSE_ERROR', 'The query is empty.');
    const stopTimer = metrics?.translateSeconds.startTimer();
    try {
      const translation = translate(schema, { database, query, syntax: syntax || undefined }, options);
      if (translation.parameterCount <= mostParameters) return translation;
      const message = `A query is limited to ${mostParameters} parameters (limits.maxParameterCount).`;
      throw new ApiError(400, 'TOO_MANY_PARAMETERS', message);
    } catch (error) {
      throw error instanceof QueryError ? refusalOf(error, query) : error;
    } finally {
      stopTimer?.();
    }
  }

  function answerTo(body: Body): string {
    const entry = registry.get(body.schema);
    if (!entry) throw schemaNotFound(body.schema);
    if (!cache || typeof body.query !== 'string')
      return JSON.stringify(translateWithinLimits(entry, body).body);

    const key = JSON.stringify([entry.id, body.database, body.syntax, body.query]);
    const known = cache.get(key);
    (known ? metrics?.cacheHits : metrics?.cacheMisses)?.inc();
    if (known) return known;
    const translation = translateWithinLimits(entry, body);
    const answer = JSON.stringify(translation.body);
    if (!translation.usesNow) cache.set(key, answer);
    return answer;
  }

  app.post<{ Body: Body }>('/api/v1/translate', { schema: TRANSLATE }, (request, reply) => {
    reply.type('application/json; charset=utf-8').send(answerTo(request.body));
  });
}
