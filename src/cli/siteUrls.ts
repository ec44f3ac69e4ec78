import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

/** The addresses to type into a browser. A server on every interface has one for each network. */
export function siteUrls({ address, port }: AddressInfo, base: string): string[] {
  const hosts = ['0.0.0.0', '::'].includes(address)
    ? Object.values(networkInterfaces())
        .flatMap((addresses) => addresses ?? [])
        .filter(({ family }) => family === 'IPv4')
        .map((network) => network.address)
    : [address];
  return hosts.map((host) => `http://${host.includes(':') ? `[${host}]` : host}:${port}${base}`);
}
