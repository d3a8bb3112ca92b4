import { setImmediate } from 'node:timers/promises';
import { limitExceeded, RequestError } from '@mosspole/data';
import type { Limits } from '../limits.js';

/** A socket or an event stream. */
export interface Connection {
  readonly client: string;
  /** Checks that the peer is there and that its subscriptions may go on. */
  beat(): void;
  /** Ends it in such a way that the client connects again, to another instance. */
  shutDown(): void;
}

/** The long-lived connections. One timer serves them all, so their token checks are batched. */
export class Connections {
  closing = false;
  private readonly open = new Set<Connection>();
  private readonly counts = new Map<string, number>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly limits: Limits) {}

  checkOpen(): void {
    if (this.closing) throw new RequestError('UNAVAILABLE', 'The server is shutting down.');
  }

  /** Throws unless the client may open one more. */
  checkRoom(client: string): void {
    this.checkOpen();
    const { connections } = this.limits;
    if ((this.counts.get(client) ?? 0) < connections) return;
    throw limitExceeded('connections', `One client may keep ${connections} connections open.`);
  }

  add(connection: Connection): void {
    this.open.add(connection);
    this.counts.set(connection.client, (this.counts.get(connection.client) ?? 0) + 1);
    this.timer ??= setInterval(() => {
      for (const each of this.open) each.beat();
    }, this.limits.heartbeat).unref();
  }

  remove(connection: Connection): void {
    if (!this.open.delete(connection)) return;
    const left = this.counts.get(connection.client)! - 1;
    if (left > 0) this.counts.set(connection.client, left);
    else this.counts.delete(connection.client);
  }

  shutDown(): void {
    this.closing = true;
    clearInterval(this.timer);
    for (const connection of this.open) connection.shutDown();
  }
}

/** How long a peer has to take its last bytes before its connection is destroyed. */
export const FAREWELL_MS = 1000;

let turn: Promise<void> | undefined;

/**
 * Lets the event loop write between two events of a burst. Everyone waits on one promise, so that
 * all subscribers go on in the same tick and their reads are batched.
 */
export function nextTurn(): Promise<void> {
  return (turn ??= setImmediate().then(() => (turn = undefined)));
}
