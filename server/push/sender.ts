import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import { z } from 'zod';
import type { PushMessage, PushSubscription } from '#shared/wire/push.ts';
import type { Store } from '../store/store.ts';
import { isPushService } from './addresses.ts';

export interface Subscription extends PushSubscription {
  /** Where the subscriber reached this service. Push services want to know whom they hear from. */
  site: string;
  /** The code of the language to tell it in, unless that is English. */
  language?: string;
}

const keyPair = z.object({ publicKey: z.string(), privateKey: z.string() });
type KeyPair = z.infer<typeof keyPair>;

const A_WEEK_IN_SECONDS = 604_800;
const PATIENCE_MS = 10_000;
const RETRY_WAITS_MS = [2000, 30_000];
const GONE = [404, 410];

/** Sends Web Push messages. Its library loads, and its key is made, when first needed. */
export class PushSender {
  private keys?: KeyPair;
  private readonly closing = new AbortController();

  constructor(
    private readonly store: Store,
    private readonly namedServices: readonly string[],
    private readonly logger: Logger,
  ) {}

  accepts(endpoint: string): boolean {
    return isPushService(endpoint, this.namedServices);
  }

  async keyPair(): Promise<KeyPair> {
    if (this.keys) return this.keys;
    const { generateVAPIDKeys } = await import('web-push');
    const stored = await this.store.secret('push', JSON.stringify(generateVAPIDKeys()));
    return (this.keys = keyPair.parse(JSON.parse(stored)));
  }

  /** False if the subscription will never work again. */
  async send(subscription: Subscription, message: PushMessage): Promise<boolean> {
    const { endpoint, site } = subscription;
    if (!this.accepts(endpoint)) return false;
    const { generateRequestDetails } = await import('web-push');
    const { headers, body } = generateRequestDetails(subscription, JSON.stringify(message), {
      TTL: A_WEEK_IN_SECONDS,
      vapidDetails: { subject: site, ...(await this.keyPair()) },
    });
    const { signal } = this.closing;
    for (const waitMs of [0, ...RETRY_WAITS_MS]) {
      await setTimeout(waitMs, undefined, { signal, ref: false });
      const response = await fetch(endpoint, {
        method: 'POST',
        headers,
        body: new Uint8Array(body),
        // A redirect could lead anywhere.
        redirect: 'manual',
        signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]),
      }).catch(() => undefined);
      await response?.body?.cancel();
      const status = response?.status;
      if (status && GONE.includes(status)) return false;
      if (response?.ok || signal.aborted) break;
      this.logger.warn({ service: new URL(endpoint).host, status }, 'a push message was not taken');
      // Without a reply it may have arrived, and once is the most that it should.
      if (!status || (status < 500 && status !== 429)) break;
    }
    return true;
  }

  close(): void {
    this.closing.abort();
  }
}
