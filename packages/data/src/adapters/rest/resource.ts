import { badInput, messageOf, RequestError } from '../../errors.js';
import type { AnyRow, ModelInfo } from '../../model/info.js';
import { notFound } from '../../model/keys.js';
import type { Trace } from '../contract.js';
import { duplicate, unavailable } from '../failures.js';
import { type Client, reasonOf, type Reply } from './client.js';
import type { Settings } from './options.js';
import { firstPage, nextPage } from './paging.js';
import { fitsInPath, valueAt, Wire } from './wire.js';

/** Query parameters. A name may repeat. */
export type Parameters = readonly (readonly [string, string])[];

/** The requests that a resource answers, in terms of rows. */
export class Resource {
  private readonly wire: Wire;

  constructor(
    readonly model: ModelInfo,
    readonly settings: Settings,
    private readonly client: Client,
    private readonly trace?: Trace,
  ) {
    this.wire = new Wire(model, settings.names);
  }

  async get(id: unknown): Promise<AnyRow | undefined> {
    const item = await this.getItem(id);
    return item === undefined ? undefined : this.checked(() => this.wire.toRow(item));
  }

  /** The pages of the list, each fetched when it is asked for. */
  async *list(parameters: Parameters): AsyncGenerator<AnyRow[]> {
    const { settings } = this;
    const list = new URL(settings.url);
    for (const [name, value] of parameters) list.searchParams.append(name, value);
    let next: URL | undefined = firstPage(list, settings);
    while (next) {
      const url: URL = next;
      const reply = await this.request('GET', url);
      const body = this.bodyOf(reply);
      const items = valueAt(body, settings.listAt);
      if (!Array.isArray(items)) throw this.misfit('expected a list. Is "listAt" right?');
      yield this.checked(() => items.map((item) => this.wire.toRow(item)));
      const page = { url, headers: reply.headers, body, length: items.length };
      next = this.checked(() => nextPage(page, settings));
    }
  }

  async create(row: AnyRow): Promise<AnyRow> {
    const { name } = this.model.key[0]!;
    if (!fitsInPath(row[name])) {
      throw badInput([{ path: [name], message: 'An id cannot be empty, "." or ".."' }]);
    }
    const reply = await this.write('POST', undefined, this.wire.toBody(row));
    const context = 'The row was created, but ';
    if (reply.bytes.length > 0) {
      const item = valueAt(this.bodyOf(reply, context), this.settings.rowAt);
      return this.checked(() => this.wire.toRow(item), context);
    }
    const segment = /([^/?#]+)\/?(?:[?#]|$)/.exec(reply.headers.get('location') ?? '')?.[1];
    const id = segment ? this.checked(() => decodeURIComponent(segment), context) : row[name];
    const stored = id === undefined ? undefined : await this.get(id);
    if (stored) return stored;
    throw this.misfit('expected the new row, or a Location header that leads to it', context);
  }

  async update(id: unknown, values: AnyRow): Promise<void> {
    const { update: method = 'PATCH' } = this.settings;
    // A PUT replaces the row, so it must carry the keys that the model does not know.
    const present = method === 'PUT' ? await this.getItem(id) : {};
    if (present === undefined) throw notFound(this.model, id);
    await this.write(method, id, this.wire.toBody(values, present));
  }

  async delete(id: unknown): Promise<void> {
    await this.write('DELETE', id);
  }

  /** The error for a response that cannot be used. Its details are for the log alone. */
  misfit(detail: string, context = ''): RequestError {
    const message = `${context}${context ? 'the' : 'The'} service behind ${this.model.name} gave a response that cannot be used.`;
    return new RequestError('UNAVAILABLE', message, { cause: this.cause(detail) });
  }

  private async getItem(id: unknown): Promise<unknown> {
    if (!fitsInPath(id)) return undefined;
    const reply = await this.request('GET', this.urlOf(id), { byId: true });
    return isGone(reply) ? undefined : (valueAt(this.bodyOf(reply), this.settings.rowAt) ?? null);
  }

  private async write(method: string, id: unknown, body?: string): Promise<Reply> {
    const byId = id !== undefined;
    const url = byId ? this.urlOf(id) : new URL(this.settings.url);
    const reply = await this.request(method, url, { byId, body });
    const { status } = reply;
    if (status < 300) return reply;
    if (byId && isGone(reply)) throw notFound(this.model, id);
    if (status === 409 && method !== 'DELETE') throw duplicate(this.model, []);
    const cause = this.cause(`${method} was answered with status ${status}`);
    if (![400, 409, 422].includes(status)) throw status < 500 ? unavailable(cause) : inDoubt(cause);
    const message = `The service behind ${this.model.name} refused this write.`;
    throw new RequestError(status === 409 ? 'CONFLICT' : 'BAD_USER_INPUT', message, { cause });
  }

  private async request(
    method: string,
    url: URL,
    { byId, body }: { byId?: boolean; body?: string } = {},
  ): Promise<Reply> {
    const end = this.trace?.(`${method} ${this.model.name}${byId ? '/:id' : ''}`);
    const reads = method === 'GET';
    try {
      const { client } = this;
      const reply = await (reads ? client.get(url) : client.send(method, url, body));
      end?.();
      return reply;
    } catch (failure) {
      const error = (reads ? unavailable : inDoubt)(this.cause(reasonOf(failure)));
      end?.(error);
      throw error;
    }
  }

  private urlOf(id: unknown): URL {
    const url = new URL(this.settings.url);
    // A resource whose list ends in a slash ends its rows so too.
    const slash = url.pathname.length > 1 && url.pathname.endsWith('/') ? '/' : '';
    url.pathname = `${url.pathname.replace(/\/$/, '')}/${encodeURIComponent(String(id))}${slash}`;
    return url;
  }

  private bodyOf({ status, bytes }: Reply, context?: string): unknown {
    if (status >= 300) throw unavailable(this.cause(`GET was answered with status ${status}`));
    try {
      return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    } catch {
      throw this.misfit('the body is not JSON in UTF-8', context);
    }
  }

  private checked<T>(step: () => T, context?: string): T {
    try {
      return step();
    } catch (error) {
      throw this.misfit(messageOf(error), context);
    }
  }

  /** Leaves out the URL's query, which may hold a key. */
  private cause(detail: string): Error {
    const { origin, pathname } = new URL(this.settings.url);
    return new Error(`${origin}${pathname}: ${detail}`);
  }
}

function isGone({ status }: Reply): boolean {
  return status === 404 || status === 410;
}

function inDoubt(cause: Error): RequestError {
  const message = 'This write was not confirmed, and may have been made. Read before trying again.';
  return new RequestError('UNAVAILABLE', message, { cause });
}
