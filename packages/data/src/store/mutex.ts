import { RequestError } from '../errors.js';

const STALL_MS = 30_000;

interface Waiter {
  resolve(release: () => void): void;
  reject(error: Error): void;
}

/** Takes callers one at a time, in order. Waiters give up when one holder keeps it for too long. */
export class Mutex {
  private held = false;
  private readonly waiting: Waiter[] = [];
  private timer: NodeJS.Timeout | undefined;

  /** Resolves with the function that ends the turn. Calling it again does nothing. */
  acquire(): Promise<() => void> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      if (this.held) this.timer ??= setTimeout(() => this.giveUp(), STALL_MS);
      else this.next();
    });
  }

  /** Whether anyone has it or waits for it. */
  get busy(): boolean {
    return this.held;
  }

  private next(): void {
    const waiter = this.waiting.shift();
    this.held = waiter !== undefined;
    if (this.waiting.length > 0) {
      this.timer?.refresh();
    } else {
      clearTimeout(this.timer);
      this.timer = undefined;
    }
    let released = false;
    waiter?.resolve(() => {
      if (released) return;
      released = true;
      this.next();
    });
  }

  private giveUp(): void {
    this.timer = undefined;
    const cause = new Error(
      `A transaction has been open for ${STALL_MS / 1000} s. Does code inside it write through a session from outside it?`,
    );
    const error = new RequestError('UNAVAILABLE', 'The store is busy. Try again.', { cause });
    for (const waiter of this.waiting.splice(0)) waiter.reject(error);
  }
}
