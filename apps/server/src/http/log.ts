import { openSync } from 'node:fs';
import { destination, type Logger, pino, stdTimeFunctions } from 'pino';
import type { Config } from '../config/settings.ts';
import { InputError } from '../input-error.ts';

// Lines beyond this are lost, so that a stalled reader cannot fill the memory.
const MOST_UNWRITTEN = 16 * 2 ** 20;

function descriptorOf(output: string): number {
  if (output === 'stdout') return 1;
  if (output === 'stderr') return 2;
  try {
    return openSync(output, 'a');
  } catch (error) {
    throw new InputError(`logging.output: cannot write to ${output} (${(error as Error).message}).`);
  }
}

export async function createLog(config: Config): Promise<Logger> {
  const dest = descriptorOf(config['logging.output']);
  const options = {
    level: config['logging.level'],
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level: string) => ({ level }) },
  };
  if (config['logging.format'] === 'json')
    return pino(options, destination({ dest, sync: false, maxLength: MOST_UNWRITTEN }));
  const { default: pretty } = await import('pino-pretty');
  return pino(options, pretty({ destination: dest, sync: true, singleLine: true }));
}
