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

/**
 * Prisma 6 may run on its Rust engine. That rounds a float to 16 digits, or to 7 if it has 32 bits, and reads an
 * infinity as null. It also fails to select a required relation that leads nowhere.
 */
export const mayHaveRustEngine: boolean = major < 7;
