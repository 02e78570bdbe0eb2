import { installedVersionCheck, type Peer } from '@wherekit/core/adapter';

export const PEER: Peer = { name: 'typeorm', range: '^0.3.27 || ^1.1.0' };

export const checkInstalledVersion: () => void = installedVersionCheck(PEER, import.meta.url);
