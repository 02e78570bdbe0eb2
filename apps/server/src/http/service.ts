import type { Logger } from 'pino';
import type { Config } from '../config/settings.ts';
import type { Registry } from '../store/registry.ts';
import type { Metrics } from './metrics.ts';

/** What the routes share. */
export interface Service {
  readonly config: Config;
  readonly registry: Registry;
  readonly log: Logger;
  readonly metrics: Metrics | undefined;
}
