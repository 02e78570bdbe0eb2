import { type Peer, versionCheck } from '@wherekit/core/adapter';

export const PEER: Peer = { name: 'sequelize', range: '^6.29.0' };

const check = versionCheck(PEER);

export function checkVersionOf(sequelize: object): void {
  check(Reflect.get(sequelize.constructor, 'version'));
}
