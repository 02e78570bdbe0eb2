import { installedVersionCheck, type Peer } from '@wherekit/core/adapter';

export const PEER: Peer = { name: 'knex', range: '^2.5.0 || ^3.0.1' };

export const checkInstalledVersion: () => void = installedVersionCheck(PEER, import.meta.url);
