import { RequestError } from '@mosspole/data';
import { LRUCache } from 'lru-cache';

export const WINDOW_MS = 60_000;
const MOST_COUNTERS = 100_000;

/** The uses of a key in its present minute, and when that ends. */
export interface Tally {
  count: number;
  readonly endsAt: number;
}

/** Counters that several instances share. */
export interface SharedCounters {
  /** Gives nothing while they cannot be reached. */
  add(key: string): Promise<Tally | undefined>;
  close(): void;
}

/** Counts each client's requests and attempts by the minute. */
export class RateLimits {
  shared: SharedCounters | undefined;
  private readonly tallies = new LRUCache<string, Tally>({
    maxSize: MOST_COUNTERS,
    sizeCalculation: () => 1,
  });

  constructor(private readonly perMinute: number) {}

  /** Refuses by throwing or rejecting. It gives a promise only where it has to wait. */
  countRequest(client: string): Promise<void> | undefined {
    return this.count(client, this.perMinute, 'requests');
  }

  async countAttempt(client: string, field: string, perMinute: number): Promise<void> {
    await this.count(`${field} ${client}`, perMinute, `attempts at ${field}`);
  }

  // The local count always runs: it spares Redis a flood, and holds when Redis is away.
  private count(key: string, limit: number, what: string): Promise<void> | undefined {
    if (this.perMinute === 0) return undefined;
    const now = Date.now();
    let tally = this.tallies.get(key);
    if (!tally || tally.endsAt <= now) {
      this.tallies.set(key, (tally = { count: 0, endsAt: now + WINDOW_MS }));
    }
    tally.count++;
    check(tally, limit, what);
    return this.shared?.add(key).then((all) => all && check(all, limit, what));
  }
}

function check({ count, endsAt }: Tally, limit: number, what: string): void {
  if (count <= limit) return;
  const retryAfter = Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
  const message = `Too many ${what}: the limit is ${limit} a minute. Try again in ${retryAfter} s.`;
  throw new RequestError('RATE_LIMITED', message, { extensions: { retryAfter } });
}
