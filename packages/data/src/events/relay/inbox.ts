import type { ModelInfo } from '../../model/info.js';
import type { Commit, RelayListener } from '../commit.js';
import { decodeCommit, MAX_CHARACTERS } from './codec.js';
import type { Frame } from './frames.js';

/** So many heartbeats without a frame mean that the other end is gone. */
export const SILENT_BEATS = 3;

interface Peer {
  number: number;
  silentBeats: number;
  /** The message so far, while one is under way. */
  message: string | undefined;
}

/** Puts the other instances' frames together, and notices those that are missing. */
export class Inbox {
  private readonly peers = new Map<string, Peer>();
  private readonly models: ReadonlyMap<string, ModelInfo>;

  constructor(
    models: readonly ModelInfo[],
    private readonly listener: RelayListener,
  ) {
    this.models = new Map(models.map((model) => [model.name, model]));
  }

  receive({ sender, number, kind, text }: Frame): void {
    const known = this.peers.get(sender);
    const peer: Peer = { number, silentBeats: 0, message: known?.message };
    this.peers.set(sender, peer);
    if (kind === 'lost' || (known && number !== known.number + (kind === 'alive' ? 0 : 1))) {
      peer.message = undefined;
      this.listener.onGap();
    }
    if (kind === 'bye') this.peers.delete(sender);
    else if (kind === 'first' || kind === 'whole') peer.message = text;
    // Without its start, a message is from before this instance listened, or is a gap already told.
    else if (peer.message !== undefined) peer.message += text;

    const { message } = peer;
    if (message === undefined) return;
    if (message.length > 2 * MAX_CHARACTERS) {
      peer.message = undefined;
      this.listener.onGap();
    } else if (kind === 'whole' || kind === 'last') {
      peer.message = undefined;
      for (const line of message.split('\n')) this.deliver(line);
    }
  }

  /** An instance that falls silent without a goodbye may have committed what it never sent. */
  beat(): void {
    for (const [sender, peer] of this.peers) {
      if (++peer.silentBeats <= SILENT_BEATS) continue;
      this.peers.delete(sender);
      this.listener.onGap();
    }
  }

  forget(): void {
    this.peers.clear();
  }

  private deliver(line: string): void {
    let commit: Commit;
    try {
      commit = decodeCommit(line, this.models);
    } catch {
      return this.listener.onGap();
    }
    if (commit.length > 0) this.listener.onCommit(commit);
  }
}
