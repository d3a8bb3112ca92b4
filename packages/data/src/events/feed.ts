import { RequestError } from '../errors.js';
import type { Commit, Relay, RelayListener } from './commit.js';
import { SharedReads } from './shared-reads.js';

export interface FeedListener {
  onCommit(commit: Commit): void;
  /** No more will come. With an error, some may have been missed. */
  onEnd(error?: Error): void;
}

/** Hands each commit, this instance's or another's, to everyone who listens here. */
export class ChangeFeed implements RelayListener {
  readonly sharedReads = new SharedReads();
  relay: Relay | undefined;
  private readonly listeners = new Set<FeedListener>();
  private closed = false;

  get listenerCount(): number {
    return this.listeners.size;
  }

  /** Gives the function that stops the listening. */
  listen(listener: FeedListener): () => void {
    if (this.closed || this.relay?.connected === false) {
      throw new RequestError('UNAVAILABLE', 'Changes cannot be followed now. Try again.');
    }
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Announces a commit of this instance. */
  publish(commit: Commit): void {
    if (commit.length === 0) return;
    this.onCommit(commit);
    // Rows that no rule lets anyone read, such as credentials, stay in this process.
    const readable = commit.filter(({ model }) => model.access.read !== undefined);
    if (readable.length > 0) this.relay?.publish(readable);
  }

  /** Announces that this instance cannot tell whether a commit took effect. */
  publishGap(): void {
    this.onGap();
    this.relay?.publishGap();
  }

  onCommit(commit: Commit): void {
    this.sharedReads.clear();
    for (const listener of this.listeners) listener.onCommit(commit);
  }

  onGap(): void {
    const message = 'Some changes may have been missed. Read again, and subscribe again.';
    this.endAll(new RequestError('UNAVAILABLE', message));
  }

  async close(): Promise<void> {
    this.closed = true;
    this.endAll(undefined);
    this.sharedReads.clear();
    await this.relay?.close();
  }

  private endAll(error: Error | undefined): void {
    const listeners = [...this.listeners];
    this.listeners.clear();
    for (const listener of listeners) listener.onEnd(error);
  }
}
