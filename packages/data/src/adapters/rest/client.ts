import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import { messageOf } from '../../errors.js';
import type { Settings } from './options.js';

const MAX_RESPONSE_BYTES = 32 * 2 ** 20;
const PASSING = [408, 429, 500, 502, 503, 504];

export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Buffer;
}

/** Makes a resource's requests, a few at a time. It rejects only when no whole reply came. */
export class Client {
  private readonly turns: LimitFunction;

  constructor(private readonly settings: Settings) {
    this.turns = pLimit(settings.concurrency);
  }

  /** Tries again after a failure that may pass, unless that means waiting beyond the time-out. */
  async get(url: URL): Promise<Reply> {
    for (let attempt = 0; ; attempt++) {
      const last = attempt === this.settings.retries;
      const sent = this.send('GET', url);
      const reply = await (last ? sent : sent.catch(() => undefined));
      const asked = retryAfter(reply?.headers.get('retry-after'));
      if (reply && (last || !PASSING.includes(reply.status) || asked > this.settings.timeout)) {
        return reply;
      }
      await sleep(Math.max(asked, Math.min(2000, 50 * 2 ** attempt) * (1 + Math.random())));
    }
  }

  async send(method: string, url: URL, body?: string): Promise<Reply> {
    const signal = AbortSignal.timeout(this.settings.timeout);
    const headers = await this.headers(body !== undefined);
    return this.turns(async () => {
      // A redirect is not followed, since the headers would go along to wherever it leads.
      const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
      return { status: response.status, headers: response.headers, bytes: await bytesOf(response) };
    });
  }

  private async headers(hasBody: boolean): Promise<Headers> {
    const { headers: given = {} } = this.settings;
    const headers = new Headers({ accept: 'application/json' });
    if (hasBody) headers.set('content-type', 'application/json');
    for (const [name, value] of Object.entries(
      typeof given === 'function' ? await given() : given,
    )) {
      try {
        headers.set(name, value);
      } catch {
        // The original error quotes the value, which is often a secret.
        throw new Error(`The header "${name}" holds a character that no header can`);
      }
    }
    return headers;
  }
}

/** Why a request got no reply. `fetch` keeps the reason in the cause. */
export function reasonOf(error: unknown): string {
  return messageOf((error as Error).cause ?? error);
}

async function bytesOf({ body }: Response): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += piece.length;
    if (size > MAX_RESPONSE_BYTES) throw new Error('the response is larger than 32 MB');
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

/** The milliseconds that the header asks for, as seconds or as a date. */
function retryAfter(header: string | null | undefined): number {
  if (!header) return 0;
  return (/^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}
