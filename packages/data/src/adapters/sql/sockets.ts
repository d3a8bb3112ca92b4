import { Socket } from 'node:net';
import { withDeadline } from '../deadline.js';

const GOODBYE_MS = 5000;

/** A pool's sockets. The drivers close one politely, which on a dead network takes for ever. */
export class Sockets {
  private readonly open = new Set<Socket>();

  create(): Socket {
    const socket = new Socket();
    this.open.add(socket.once('close', () => this.open.delete(socket)));
    return socket;
  }

  /** Gives the pool a while to end, and then cuts what is left. */
  async closeAfter(ending: Promise<unknown>): Promise<void> {
    await withDeadline(ending, GOODBYE_MS, 'The pool did not end').catch(() => {});
    for (const socket of this.open) socket.destroy();
  }
}
