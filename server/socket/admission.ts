import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';
import { t } from '#shared/language/message.ts';
import { Refusal, type Words } from '#shared/refusal.ts';
import { networkOf } from '../guards/network.ts';
import { RATES } from '../guards/rates.ts';
import type { Settings } from '../settings/settings.ts';

/** Browsers name the page that opens a socket, and CORS does not apply. Scripts name none. */
export function isOwnOrigin(
  { headers, socket }: IncomingMessage,
  { PUBLIC_URL, TRUST_PROXY }: Settings,
): boolean {
  const { origin } = headers;
  if (origin === undefined || origin === PUBLIC_URL) return true;
  const isProxied = TRUST_PROXY?.(socket.remoteAddress ?? '', 0);
  const host = (isProxied ? headers['x-forwarded-host'] : undefined) ?? headers.host;
  return URL.canParse(origin) && new URL(origin).host === host;
}

/** The address as the limits count it. */
export function addressOf(request: IncomingMessage, { TRUST_PROXY }: Settings): string {
  return networkOf(
    TRUST_PROXY ? proxyAddress(request, TRUST_PROXY) : (request.socket.remoteAddress ?? ''),
  );
}

/** How many sockets are open, by whatever they are limited by. */
export class SocketCounts {
  private readonly counts = new Map<string, number>();

  /** Counts a socket until the returned function is called. */
  private hold(key: string, limit: number, refusal: Words): () => void {
    const count = this.counts.get(key) ?? 0;
    if (count >= limit) throw new Refusal('rate_limited', refusal);
    this.counts.set(key, count + 1);
    return () => {
      const left = (this.counts.get(key) ?? 1) - 1;
      if (left > 0) this.counts.set(key, left);
      else this.counts.delete(key);
    };
  }

  holdAddress(address: string): () => void {
    const limit = RATES.socketsPerAddress;
    return this.hold(address, limit, () =>
      t('At most {limit} connections can be open from one address.', { limit }),
    );
  }

  holdToken(tokenHash: string): () => void {
    const limit = RATES.socketsPerToken;
    return this.hold(tokenHash, limit, () =>
      t('This link is open in {limit} places already. Close one of them.', { limit }),
    );
  }
}
