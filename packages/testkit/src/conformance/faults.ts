import type { KnownException } from '../backend.ts';
import type { Result } from './run.ts';

/** `elsewhere` is a case from another folder, which no backend's list of exceptions can know. */
export type Origin = 'ours' | 'elsewhere';

export function exceptionOf({ id, backend }: Result): KnownException | undefined {
  return backend?.exceptions?.find((exception) => exception.id === id);
}

function mayRefuse({ backend, call }: Result): boolean {
  return (
    backend !== undefined &&
    (!backend.can.sayEveryQuery || (call === 'applied' && !backend.can.applyEverySort))
  );
}

/** Why a result fails the suite, if it does. */
export function faultOf(result: Result, origin: Origin = 'ours'): string | undefined {
  const detail = result.outcome === 'right' ? undefined : result.detail;
  if (origin === 'elsewhere') return result.outcome === 'refused' && mayRefuse(result) ? undefined : detail;
  const listed = exceptionOf(result);
  if (!listed) return detail;
  if (listed.outcome === result.outcome) return undefined;
  return `is listed among its exceptions as "${listed.outcome}", but ${detail ?? 'is right'}`;
}

/** One line for each fault, with all the backends that share it. */
export function describeFaults(results: readonly Result[], origin: Origin = 'ours'): string[] {
  const backendsByFault = new Map<string, string[]>();
  for (const result of results) {
    const fault = faultOf(result, origin);
    if (fault === undefined) continue;
    const { backend } = result;
    const name = backend ? `${backend.adapter} on ${backend.database}` : 'the parser';
    backendsByFault.set(fault, [...(backendsByFault.get(fault) ?? []), name]);
  }
  return [...backendsByFault].map(([fault, backends]) => {
    const isShared = backends.length > 1 && backends.length === results.length;
    return `${isShared ? 'every backend' : backends.join(', ')}: ${fault}`;
  });
}
