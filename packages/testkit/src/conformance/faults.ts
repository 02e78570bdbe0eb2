import type { Dialect } from '@wherekit/core';
import type { Result } from './run.ts';

/** What Prisma is listed as doing on one case, in place of being right. */
export interface Exception {
  readonly databases: readonly Dialect[];
  readonly outcome: 'refused' | 'differs';
}

/**
 * Why a result fails the suite, if it does.
 * `exceptions` are those of the case, or `'unknown'` for a case from elsewhere, which the list cannot know.
 */
export function faultOf(result: Result, exceptions: readonly Exception[] | 'unknown'): string | undefined {
  const detail = result.outcome === 'right' ? undefined : result.detail;
  const { adapter, dialect } = result.backend;
  if (adapter !== 'prisma') return detail;
  if (exceptions === 'unknown') return result.outcome === 'refused' ? undefined : detail;

  const listed = exceptions.find(({ databases }) => dialect && databases.includes(dialect));
  if (!listed) return detail;
  if (listed.outcome === result.outcome) return undefined;
  return `is listed in prisma/exceptions.ts as "${listed.outcome}", but ${detail ?? 'is right'}`;
}

/** One line for each fault, with all the backends that share it. */
export function describeFaults(
  results: readonly Result[],
  exceptions: readonly Exception[] | 'unknown',
): string[] {
  const backendsByFault = new Map<string, string[]>();
  for (const result of results) {
    const fault = faultOf(result, exceptions);
    if (fault === undefined) continue;
    const { adapter, database } = result.backend;
    backendsByFault.set(fault, [...(backendsByFault.get(fault) ?? []), `${adapter} on ${database}`]);
  }
  return [...backendsByFault].map(
    ([fault, backends]) =>
      `${backends.length === results.length ? 'every backend' : backends.join(', ')}: ${fault}`,
  );
}
