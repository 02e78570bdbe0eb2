import { type Peer, versionCheck } from '@wherekit/core/adapter';

export const PEER: Peer = { name: 'mongoose', range: '^8.22.0 || ^9.0.0' };

const check = versionCheck(PEER);

/** A model and a schema both have the Mongoose that made them as their `base`. */
export function checkVersionOf(modelOrSchema: object): void {
  check((modelOrSchema as { base?: { version?: unknown } }).base?.version);
}
