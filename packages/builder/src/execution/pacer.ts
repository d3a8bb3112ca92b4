import { setImmediate as nextTurn } from 'node:timers/promises';
import { limitExceeded, type Pacer, type RequestError } from '@mosspole/data';

const READS_AT_ONCE = 4;
const LONGEST_RUN_MS = 20;

/**
 * Keeps one operation from taking the whole pool or the event loop, and ends it when it has been
 * stopped or is out of time.
 */
export class OperationPacer implements Pacer {
  stopped: RequestError | undefined;
  private readonly started = performance.now();
  private rested = this.started;
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly timeout: number) {}

  // It reads the clock, since a timer cannot fire while an embedded database keeps the loop busy.
  check(): void {
    if (!this.stopped && performance.now() - this.started > this.timeout) {
      this.stopped = timeLimitExceeded(this.timeout);
    }
    if (this.stopped) throw this.stopped;
  }

  stop(reason: RequestError): RequestError {
    return (this.stopped ??= reason);
  }

  async pace<T>(read: () => Promise<T>): Promise<T> {
    if (this.running < READS_AT_ONCE) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      if (performance.now() - this.rested > LONGEST_RUN_MS) {
        await nextTurn();
        this.rested = performance.now();
      }
      this.check();
      return await read();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }
}

export function timeLimitExceeded(timeout: number): RequestError {
  return limitExceeded('timeout', `The operation ran past the time limit of ${timeout} ms.`);
}
