import { type Operation, timeLimitExceeded } from '@mosspole/builder';

/** The time limit of one operation, or of one event of a subscription. */
export class Deadline {
  passed = false;
  private operation: Operation | undefined;
  private grace = 0;

  constructor(private readonly timeout: number) {}

  /** The operation is stopped when the time is up, and then has `grace` more to wind down. */
  watch(operation: Operation, grace = 0): void {
    this.check();
    this.operation = operation;
    this.grace = grace;
  }

  check(): void {
    if (this.passed) throw timeLimitExceeded(this.timeout);
  }

  /** Settles as the work does, or rejects with `LIMIT_EXCEEDED` and leaves the work behind. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      let timer = setTimeout(() => {
        this.passed = true;
        const error = timeLimitExceeded(this.timeout);
        timer = setTimeout(reject, this.grace, this.operation?.stop(error) ?? error);
      }, this.timeout);
      work.then(
        (value) => {
          clearTimeout(timer);
          resolve(value);
        },
        (error: unknown) => {
          clearTimeout(timer);
          reject(error);
        },
      );
    });
  }
}
