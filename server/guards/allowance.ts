import { LRUCache } from 'lru-cache';

/** Counts uses by key, in windows of time that start at the first use. */
export class Allowance {
  private readonly windows: LRUCache<string, { used: number }>;

  constructor(
    private readonly limit: number,
    windowMs: number,
  ) {
    this.windows = new LRUCache({ max: 30_000, ttl: windowMs });
  }

  isSpent(key: string): boolean {
    return (this.windows.get(key)?.used ?? 0) >= this.limit;
  }

  /** Counts one use, and says whether it was within the limit. */
  use(key: string): boolean {
    const window = this.windows.get(key);
    if (!window) this.windows.set(key, { used: 1 });
    return !window || ++window.used <= this.limit;
  }
}
