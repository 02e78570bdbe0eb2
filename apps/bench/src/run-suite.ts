import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Effort, Figure } from './figure.ts';

interface Outcome {
  readonly figures: Figure[];
  readonly isLast: boolean;
}

/** A suite ran to its end, but a part of it failed. */
export class SuiteError extends Error {
  readonly figures: readonly Figure[];

  constructor(name: string, figures: readonly Figure[]) {
    super(`The suite "${name}" failed in part.`);
    this.figures = figures;
  }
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
  if (!outcome) throw new Error(`The suite "${name}" failed (${signal ?? `exit code ${code}`}).`);
  if (code !== 0) throw new SuiteError(name, outcome.figures);
  return outcome.isLast ? outcome.figures : [...outcome.figures, ...(await runSuite(name, effort, part + 1))];
}
