import { RequestError } from '@mosspole/data';
import type { Response } from './report.js';

/** How a subscription gets from its source's values to responses. */
export interface EventSource {
  readonly values: AsyncIterator<unknown>;
  /** Makes the response to one value. Rejecting ends the subscription. */
  respond(value: unknown): Promise<Response>;
  /** Rejects if the subscriber is signed in no longer. */
  confirmViewer(): Promise<unknown>;
  /** The last response, for an error that ends the subscription. */
  fail(error: unknown): Response;
  /** Called once. It lets go of the values, and never rejects. */
  end(last: Response | undefined): Promise<void>;
}

/** A running subscription, as every transport sees it. */
export class Subscription {
  private ended = false;
  private confirming = false;
  private last: Response | undefined;
  private interrupt: (() => void) | undefined;

  constructor(private readonly source: EventSource) {}

  /**
   * The next response, or nothing at the end. One without `data` holds the error that ended the
   * subscription. It never rejects, and is asked for one response at a time.
   */
  async next(): Promise<Response | undefined> {
    try {
      const step = this.ended ? undefined : await this.nextValue();
      if (step && !step.done) {
        const response = await this.source.respond(step.value);
        if (!this.ended) return response;
      }
      this.close();
    } catch (error) {
      this.abort(error);
    }
    const { last } = this;
    this.last = undefined;
    return last;
  }

  /** Ends an idle subscription whose token has ended. An outage ends none: events fail instead. */
  recheck(): void {
    if (this.confirming) return;
    this.confirming = true;
    this.source
      .confirmViewer()
      .finally(() => (this.confirming = false))
      .catch((error: unknown) => {
        if (error instanceof RequestError && error.code !== 'UNAVAILABLE') this.abort(error);
      });
  }

  close(): void {
    if (this.ended) return;
    this.ended = true;
    this.interrupt?.();
    void this.source.end(this.last);
  }

  private abort(error: unknown): void {
    if (!this.ended) this.last = this.source.fail(error);
    this.close();
  }

  // An async generator ignores `return` until it yields again, so the end does not wait for it.
  private nextValue(): Promise<IteratorResult<unknown> | void> {
    return new Promise((resolve, reject) => {
      this.interrupt = resolve;
      Promise.resolve(this.source.values.next()).then(resolve, reject);
    });
  }
}
