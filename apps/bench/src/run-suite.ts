import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Effort, Figure } from './figure.ts';

/** Runs a suite in a process of its own, so that no other suite has shaped its heap or its compiled code. */
export async function runSuite(name: string, effort: Effort): Promise<Figure[]> {
  const child = fork(new URL('suite-process.ts', import.meta.url), [name, JSON.stringify(effort)], {
    execArgv: [...process.execArgv, '--expose-gc'],
    serialization: 'advanced',
  });
  let figures: Figure[] | undefined;
  child.on('message', (message) => {
    figures = message as Figure[];
  });
  const [code, signal] = await once(child, 'close');
  if (code !== 0 || !figures)
    throw new Error(`The suite "${name}" failed (${signal ?? `exit code ${code}`}).`);
  return figures;
}
