import { installedVersionCheck, type Peer } from '@wherekit/core/adapter';

export const PEER: Peer = { name: 'objection', range: '^3.1.0 || ^4.4.3' };

export const checkInstalledVersion: () => void = installedVersionCheck(PEER, import.meta.url);
