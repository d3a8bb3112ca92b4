import { isIPv6 } from 'node:net';
import type { FastifyRequest } from 'fastify';

const IPV6_GROUPS = 8;
const NETWORK_GROUPS = 4;

/**
 * The name under which a client's requests are counted. Fastify's `trustProxy` decides which address
 * is the client's. An IPv6 client is its /64, since one machine can use every address in that.
 */
export function clientOf(request: Pick<FastifyRequest, 'ip'>): string {
  const given = (request.ip as string | undefined) ?? '';
  if (!given.includes(':')) return given;
  const ipv4 = /^(?:::ffff:)?([\d.]+)(?::\d+)?$/i.exec(given)?.[1];
  if (ipv4) return ipv4;
  // Some proxies add the client's port, and with it brackets.
  const address = given.replace(/^\[(.*)\](:\d+)?$/, '$1');
  if (!isIPv6(address)) return given;
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const zeros = Array<string>(IPV6_GROUPS - head.length - tail.length).fill('0');
  const network = [...head, ...zeros, ...tail].slice(0, NETWORK_GROUPS);
  return `${network.map((group) => parseInt(group, 16).toString(16)).join(':')}::/64`;
}
