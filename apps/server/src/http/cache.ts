import { LRUCache } from 'lru-cache';
import type { Config } from '../config/settings.ts';

// `cache.maxSize` counts answers, and one answer can be large.
const MOST_CHARACTERS = 32 * 2 ** 20;

export function createCache(config: Config): LRUCache<string, string> | undefined {
  if (!config['cache.enabled'] || config['cache.maxSize'] === 0) return undefined;
  return new LRUCache({
    max: config['cache.maxSize'],
    ttl: config['cache.ttl'] * 1000,
    maxSize: MOST_CHARACTERS,
    sizeCalculation: (answer, key) => answer.length + key.length,
  });
}
