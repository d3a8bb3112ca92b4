import { DefinitionError } from '../../errors.js';
import { notAField } from '../../model/not-a-field.js';
import type { ModelInfo } from '../../model/info.js';

type HeaderValues = Readonly<Record<string, string>>;

/** How a resource splits its list. Each text, `next` aside, is the name of a query parameter. */
export type RestPaging =
  | { readonly offset: string; readonly limit?: string }
  | { readonly page: string; readonly limit?: string; readonly firstPage?: number }
  /** `next` is the place of the next cursor in a response, such as `meta.next`. */
  | { readonly cursor: string; readonly next: string; readonly limit?: string }
  /** The `Link` header leads to the next page. */
  | { readonly link: true; readonly limit?: string }
  /** One response holds the whole list. */
  | false;

/** Everything that `rest()` takes. */
export interface RestOptions {
  /** The list's URL. A row is at this URL's path, a slash and its id. */
  readonly url: string;
  /** Sent with every request. A function is asked each time, and so can renew a token. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  /** The default is `{ offset: 'offset', limit: 'limit' }`. */
  readonly paging?: RestPaging;
  /** The list's parameter that picks rows by id: `ids=1,2`, or with `repeat`, `id=1&id=2`. */
  readonly batch?: {
    readonly parameter: string;
    readonly repeat?: boolean;
    readonly size?: number;
  };
  /** For each field, the list's parameter that picks the rows which have a value in it. */
  readonly filters?: Readonly<Record<string, string>>;
  /** The list comes in ascending order of key, so that its first rows need only its first pages. */
  readonly sortedByKey?: boolean;
  /** The resource's names for fields, where they differ. */
  readonly names?: Readonly<Record<string, string>>;
  /** Where a response holds the list, such as `data.items`. The default is the whole body. */
  readonly listAt?: string;
  /** Where a response holds a single row. The default is the whole body. */
  readonly rowAt?: string;
  /** `PATCH`, the default, sends the changed fields. `PUT` sends the whole row. */
  readonly update?: 'PATCH' | 'PUT';
  /** The rows to ask for in one page. The default is 100. */
  readonly pageSize?: number;
  /** The most rows that one query may fetch. The default is 1,000. */
  readonly maxRows?: number;
  /** The milliseconds for one request, its wait for a turn included. The default is 10,000. */
  readonly timeout?: number;
  /** The most requests at once. The default is 8. */
  readonly concurrency?: number;
  /** How often a failed read is tried again. The default is 2. */
  readonly retries?: number;
}

const DEFAULTS = {
  paging: { offset: 'offset', limit: 'limit' } as RestPaging,
  pageSize: 100,
  maxRows: 1000,
  timeout: 10_000,
  concurrency: 8,
  retries: 2,
};

export type Settings = RestOptions & typeof DEFAULTS;

/** The options with their defaults. No fault quotes the URL, which may hold a key. */
export function settingsOf(options: RestOptions): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = { ...DEFAULTS, ...Object.fromEntries(given) } as Settings;
  const faults: string[] = [];
  const url = URL.canParse(settings.url) ? new URL(settings.url) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    faults.push('rest(): "url" must be an http:// or https:// URL.');
  } else if (url.username || url.password) {
    faults.push('rest(): "url" cannot hold a user or password. Send them in "headers".');
  }
  const { pageSize, maxRows, timeout, concurrency, retries, batch } = settings;
  const counts = { pageSize, maxRows, timeout, concurrency, retries, 'batch.size': batch?.size };
  for (const [name, count = 1] of Object.entries(counts)) {
    const least = name === 'retries' ? 0 : 1;
    if (Number.isSafeInteger(count) && count >= least) continue;
    faults.push(`rest(): "${name}" must be a whole number, ${least} or more, but is ${count}.`);
  }
  if (faults.length > 0) throw new DefinitionError(faults);
  return settings;
}

/** The one model that a resource holds, if the options fit it. */
export function modelFor(settings: Settings, models: readonly ModelInfo[]): ModelInfo {
  const [model] = models;
  if (!model || models.length > 1) {
    const names = models.map(({ name }) => name).join(', ');
    throw new DefinitionError(`A REST resource holds one model, but got ${names}.`);
  }
  const faults = (['filters', 'names'] as const).flatMap((option) =>
    Object.keys(settings[option] ?? {})
      .filter((name) => !model.fieldsByName.has(name))
      .map((name) => `rest().${option}: ${notAField(model.model, name)}`),
  );
  if (model.key.length > 1) faults.push(`${model.name}: a REST resource needs a key of one field.`);
  if (faults.length > 0) throw new DefinitionError(faults);
  return model;
}
