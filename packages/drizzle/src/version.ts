import { type Peer, versionCheck } from '@wherekit/core/adapter';
import { npmVersion } from 'drizzle-orm/version';

export const PEER: Peer = { name: 'drizzle-orm', range: '^0.44.0 || ^0.45.0' };

const check = versionCheck(PEER);

export function checkInstalledVersion(): void {
  check(npmVersion);
}
