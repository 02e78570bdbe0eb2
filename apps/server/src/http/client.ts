import type { IncomingMessage } from 'node:http';
import { BlockList, isIP } from 'node:net';
import type { Config } from '../config/settings.ts';

const familyOf = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

/** Some proxies write `192.0.2.1:5001` or `[2001:db8::1]:5001`, and each connection has a new port. */
function withoutPort(hop: string): string {
  return isIP(hop) ? hop : hop.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
}

/** Finds a request's client: the nearest address on its way that is not a trusted proxy. */
export function clientFinder(config: Config): (request: IncomingMessage) => string {
  const networks = config['server.trustedProxies'];
  if (networks.length === 0) return ({ socket }) => socket.remoteAddress ?? '';
  const proxies = new BlockList();
  for (const network of networks) {
    const [address = '', bits] = network.split('/');
    if (bits === undefined) proxies.addAddress(address, familyOf(address));
    else proxies.addSubnet(address, Number(bits), familyOf(address));
  }
  return ({ socket, headers }) => {
    const hops = String(headers['x-forwarded-for'] ?? '').match(/[^\s,]+/g) ?? [];
    let client = socket.remoteAddress ?? '';
    while (hops.length > 0 && isIP(client) && proxies.check(client, familyOf(client)))
      client = withoutPort(hops.pop() as string);
    return client;
  };
}
