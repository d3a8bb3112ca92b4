import { randomBytes } from 'node:crypto';
import type { Commit } from '../commit.js';
import { encodeCommit, MAX_CHARACTERS } from './codec.js';
import { type FrameKind, piecesOf, printFrame } from './frames.js';

const MAX_WAITING_ROWS = 100_000;
/** A message takes on no further commit beyond this size. */
const MESSAGE_CHARACTERS = 2 ** 20;

/** What an instance has yet to tell the others. Adding a commit only queues it. */
export class Outbox {
  readonly sender = randomBytes(8).toString('hex');
  private waiting: Commit[] = [];
  private rows = 0;
  private readonly notices = new Set<FrameKind>();
  private numbered = 0;
  private inDoubt = false;

  get isEmpty(): boolean {
    return this.waiting.length === 0 && this.notices.size === 0;
  }

  add(commit: Commit): void {
    if (this.rows + commit.length > MAX_WAITING_ROWS) return this.lose();
    this.waiting.push(commit);
    this.rows += commit.length;
  }

  notify(kind: 'alive' | 'bye'): void {
    this.notices.add(kind);
  }

  /** Gives up what waits, and sees to it that the others hear of the loss. */
  lose(): void {
    this.waiting = [];
    this.rows = 0;
    this.notices.add('lost');
  }

  /** The frames that were last taken have got through. */
  confirm(): void {
    this.inDoubt = false;
  }

  /** The link has broken. */
  abandon(): void {
    if (this.inDoubt || this.waiting.length > 0) this.lose();
  }

  /** The next frames to send. */
  take(frameSize: number): string[] {
    const pieces: [FrameKind, string][] = [];
    const message = this.takeMessage();
    if (this.notices.delete('lost')) pieces.push(['lost', '']);
    if (message) pieces.push(...piecesOf(message, frameSize));
    this.inDoubt = pieces.length > 0;
    if (this.notices.delete('alive')) pieces.push(['alive', '']);
    if (this.waiting.length === 0 && this.notices.delete('bye')) pieces.push(['bye', '']);
    const { sender } = this;
    return pieces.map(([kind, text]) => {
      // A heartbeat takes no number, so that a lost one is no gap.
      const number = kind === 'alive' ? this.numbered : ++this.numbered;
      return printFrame({ sender, number, kind, text });
    });
  }

  private takeMessage(): string {
    const lines: string[] = [];
    let size = 0;
    let taken = 0;
    while (taken < this.waiting.length && size < MESSAGE_CHARACTERS) {
      const commit = this.waiting[taken++]!;
      this.rows -= commit.length;
      const line = encodeCommit(commit);
      if (line === undefined) this.notices.add('lost');
      else lines.push(line);
      size += line?.length ?? MAX_CHARACTERS;
    }
    this.waiting = this.waiting.slice(taken);
    return lines.join('\n');
  }
}
