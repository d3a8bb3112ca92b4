import { setTimeout as sleep } from 'node:timers/promises';
import { withDeadline } from '../../adapters/deadline.js';
import type { ModelInfo } from '../../model/info.js';
import type { Commit, Relay, RelayListener } from '../commit.js';
import { parseFrame } from './frames.js';
import { Inbox, SILENT_BEATS } from './inbox.js';
import type { Link, MakeLink } from './link.js';
import { Outbox } from './outbox.js';

export const HEARTBEAT_MS = 5000;
/** How long commits gather before they are sent together. */
const GATHER_MS = 10;
const OPEN_MS = 10_000;
const CLOSE_MS = 3000;
const MAX_BACKOFF_MS = 2000;

/** Keeps a link open, and turns all that may have been lost on it into a gap. */
export class LinkedRelay implements Relay {
  connected = false;
  private link: Link | undefined;
  private readonly outbox = new Outbox();
  private readonly inbox: Inbox;
  private sending: Promise<void> | undefined;
  /** Heartbeats since this instance last heard itself, which tests both directions. */
  private silentBeats = 0;
  private timer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly makeLink: MakeLink,
    models: readonly ModelInfo[],
    private readonly listener: RelayListener,
    private readonly heartbeat: number,
  ) {
    this.inbox = new Inbox(models, listener);
  }

  /** Rejects if the link cannot be opened. Once it has been, the relay reconnects by itself. */
  async connect(): Promise<void> {
    let broken = false;
    const link: Link = (this.link = this.makeLink({
      onFrame: (frame) => void (this.link === link && this.receive(frame)),
      onBreak: () => {
        broken = true;
        this.drop(link);
      },
    }));
    try {
      await withDeadline(link.open(), OPEN_MS, `no answer within ${OPEN_MS / 1000} s`);
      if (broken || this.closed) throw new Error('the connection was closed');
    } catch (error) {
      link.destroy();
      throw error;
    }
    this.connected = true;
    this.silentBeats = 0;
    this.timer = setInterval(() => this.beat(link), this.heartbeat);
    this.outbox.notify('alive');
    this.send();
  }

  publish(commit: Commit): void {
    // Sent late, a commit would put a stale row after newer ones. A gap makes subscribers read anew.
    if (!this.connected) return this.outbox.lose();
    this.outbox.add(commit);
    this.send();
  }

  publishGap(): void {
    this.outbox.lose();
    this.send();
  }

  async close(): Promise<void> {
    this.closed = true;
    this.outbox.notify('bye');
    this.send();
    if (this.sending) await withDeadline(this.sending, CLOSE_MS, 'unsent').catch(() => {});
    this.disconnect();
  }

  private receive(text: string): void {
    const frame = parseFrame(text);
    if (!frame) this.listener.onGap();
    else if (frame.sender === this.outbox.sender) this.silentBeats = 0;
    else this.inbox.receive(frame);
  }

  private beat(link: Link): void {
    if (++this.silentBeats > SILENT_BEATS) return this.drop(link);
    this.inbox.beat();
    this.outbox.notify('alive');
    this.send();
  }

  private send(): void {
    if (this.connected) this.sending ??= this.drain(this.link!);
  }

  /** One send is under way at a time, and what comes meanwhile goes with the next. */
  private async drain(link: Link): Promise<void> {
    do {
      await sleep(GATHER_MS);
      if (this.link !== link) return;
      try {
        await link.send(this.outbox.take(link.frameSize));
      } catch {
        return this.drop(link);
      }
      if (this.link !== link) return;
      this.outbox.confirm();
    } while (!this.outbox.isEmpty);
    this.sending = undefined;
  }

  private drop(link: Link): void {
    if (this.link !== link || !this.connected) return;
    this.disconnect();
    this.inbox.forget();
    this.outbox.abandon();
    this.listener.onGap();
    this.reconnect(50);
  }

  private disconnect(): void {
    const { link } = this;
    this.connected = false;
    this.link = this.sending = undefined;
    clearTimeout(this.timer);
    link?.destroy();
  }

  private reconnect(delay: number): void {
    if (this.closed) return;
    const retry = (): void => this.reconnect(Math.min(2 * delay, MAX_BACKOFF_MS));
    this.timer = setTimeout(() => void this.connect().catch(retry), delay * (0.5 + Math.random()));
  }
}
