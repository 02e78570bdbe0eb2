import { Prisma } from '@prisma/client/extension';
import { type Peer, versionCheck } from '@wherekit/core/adapter';

export const PEER: Peer = { name: '@prisma/client', range: '^6.16.0 || ^7.0.0' };

const check = versionCheck(PEER);
const version = Prisma.prismaVersion.client;
const [major = 0, minor = 0] = version.split('.').map(Number);

export function checkInstalledVersion(): void {
  check(version);
}

/** Older versions fail on a JSON `equals` that ignores case. */
export const equatesJsonIgnoringCase: boolean = major > 7 || (major === 7 && minor >= 8);
