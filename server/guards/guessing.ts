import { LRUCache } from 'lru-cache';
import { t } from '#shared/language/message.ts';
import { Refusal } from '#shared/refusal.ts';
import { Allowance } from './allowance.ts';
import { networkOf } from './network.ts';
import { RATES } from './rates.ts';

/**
 * After too many wrong codes a network learns nothing new: right and wrong codes are refused
 * alike. Codes that it has already used keep working, and so do running classes, so one student's
 * mischief locks nobody out.
 */
export class GuessGuard {
  private readonly misses = new Allowance(RATES.wrongCodesPerMinute, 60_000);
  private readonly known = new LRUCache<string, true>({ max: 30_000 });

  constructor(
    private readonly isOn: boolean,
    private readonly isRunningClass: (code: string) => boolean,
  ) {}

  remember(address: string, code: string): void {
    if (this.isOn) this.known.set(`${networkOf(address)} ${code}`, true);
  }

  /** Guards a look-up by code alone. */
  async byCode<T>(address: string, code: string, lookUp: () => Promise<T>): Promise<T> {
    const network = networkOf(address);
    if (!this.isOn || this.known.has(`${network} ${code}`) || this.isRunningClass(code))
      return lookUp();
    if (this.misses.isSpent(network)) {
      throw new Refusal('rate_limited', () =>
        t('Too many wrong codes have come from your network. Wait a minute, then try again.'),
      );
    }
    try {
      const found = await lookUp();
      this.remember(address, code);
      return found;
    } catch (error) {
      if (error instanceof Refusal && error.code === 'not_found') this.misses.use(network);
      throw error;
    }
  }
}
