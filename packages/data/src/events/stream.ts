import { limitExceeded } from '../errors.js';
import type { ModelInfo } from '../model/info.js';
import type { Commit } from './commit.js';
import type { ChangeFeed } from './feed.js';

const MAX_WAITING_COMMITS = 1000;

/**
 * The events that commits to one model make. It listens from the moment that it is made, and
 * `return` stops it at once; an async generator would wait for the next event to do either.
 */
export class ChangeStream<Event> implements AsyncIterableIterator<Event> {
  private commits: Commit[] = [];
  private events: Iterator<Event> = [].values();
  private end: { error?: Error | undefined } | undefined;
  private wake: (() => void) | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private readonly unlisten: () => void;

  constructor(
    feed: ChangeFeed,
    model: ModelInfo,
    private readonly eventsOf: (commit: Commit) => Promise<Event[]>,
  ) {
    this.unlisten = feed.listen({
      onCommit: (commit) => {
        if (commit.some((change) => change.model === model)) this.add(commit);
      },
      onEnd: (error) => this.finish(error),
    });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Event>> {
    const result = this.turn.then(() => this.take());
    this.turn = result.catch(() => this.return());
    return result;
  }

  async return(): Promise<IteratorResult<Event>> {
    this.commits = [];
    this.events = [].values();
    this.end = {};
    this.finish(undefined);
    return { done: true, value: undefined };
  }

  private async take(): Promise<IteratorResult<Event>> {
    for (;;) {
      const event = this.events.next();
      if (!event.done) return event;
      const commit = this.commits.shift();
      if (commit) {
        this.events = (await this.eventsOf(commit)).values();
      } else if (this.end) {
        if (this.end.error) throw this.end.error;
        return event;
      } else {
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    }
  }

  private add(commit: Commit): void {
    if (this.commits.push(commit) > MAX_WAITING_COMMITS) {
      this.commits = [];
      const message = `This subscription fell more than ${MAX_WAITING_COMMITS} writes behind.`;
      this.finish(limitExceeded('subscriptionQueue', message));
    }
    this.wake?.();
  }

  private finish(error: Error | undefined): void {
    this.end ??= { error };
    this.unlisten();
    this.wake?.();
  }
}
