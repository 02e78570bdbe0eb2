import { installedVersionCheck, type Peer } from '@wherekit/core/adapter';

export const PEER: Peer = { name: 'kysely', range: '^0.28.0 || ^0.29.0' };

export const checkInstalledVersion: () => void = installedVersionCheck(PEER, import.meta.url);
