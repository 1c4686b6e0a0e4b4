import { networkInterfaces } from 'node:os';

const isEverywhere = (host: string): boolean => host === '0.0.0.0' || host === '::';
const isLoopback = (host: string): boolean => /^(127\.|::1$|localhost$)/.test(host);

function urlOf(host: string, port: number): string {
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Where this machine reaches a server that listens on `host`. */
export function localAddress(host: string, port: number): string {
  return urlOf(isEverywhere(host) ? '127.0.0.1' : host, port);
}

/** Where other devices may reach it, the likeliest first: virtual networks come last. */
export function networkAddresses(
  host: string,
  port: number,
  interfaces = networkInterfaces(),
): string[] {
  if (!isEverywhere(host)) return isLoopback(host) ? [] : [urlOf(host, port)];
  const isVirtual = (name: string): number =>
    Number(/^(docker|br-|veth|virbr|vmnet|vbox|utun|tun|vEthernet)/.test(name));
  return Object.entries(interfaces)
    .sort(([a], [b]) => isVirtual(a) - isVirtual(b))
    .flatMap(([, addresses = []]) => addresses)
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => urlOf(address, port));
}
