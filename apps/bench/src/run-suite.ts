import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Effort, Figure } from './figure.ts';

interface Outcome {
  readonly figures: Figure[];
  readonly isLast: boolean;
}

/** Runs each part of a suite in a process of its own, so that no other has shaped its heap or its compiled code. */
export async function runSuite(name: string, effort: Effort, part = 0): Promise<Figure[]> {
  const child = fork(
    new URL('suite-process.ts', import.meta.url),
    [name, JSON.stringify(effort), String(part)],
    {
      execArgv: [...process.execArgv, '--expose-gc'],
      serialization: 'advanced',
    },
  );
  let outcome: Outcome | undefined;
  child.on('message', (message) => {
    outcome = message as Outcome;
  });
  const [code, signal] = await once(child, 'close');
  if (code !== 0 || !outcome)
    throw new Error(`The suite "${name}" failed (${signal ?? `exit code ${code}`}).`);
  return outcome.isLast ? outcome.figures : [...outcome.figures, ...(await runSuite(name, effort, part + 1))];
}
