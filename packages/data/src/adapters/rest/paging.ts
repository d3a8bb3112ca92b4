import type { Settings } from './options.js';
import { valueAt } from './wire.js';

/** One page of a list, as it came. */
export interface Page {
  readonly url: URL;
  readonly headers: Headers;
  readonly body: unknown;
  readonly length: number;
}

export function firstPage(list: URL, { paging, pageSize }: Settings): URL {
  if (!paging) return list;
  const url = paging.limit ? withParameter(list, paging.limit, pageSize) : list;
  if ('offset' in paging) return withParameter(url, paging.offset, 0);
  return 'page' in paging ? withParameter(url, paging.page, paging.firstPage ?? 1) : url;
}

/** A short page does not end a counted list, since a service may give fewer rows than were asked for. */
export function nextPage(
  { url, headers, body, length }: Page,
  { paging }: Settings,
): URL | undefined {
  if (!paging) return undefined;
  if ('link' in paging) return linkedPage(url, headers.get('link') ?? '');
  if ('cursor' in paging) {
    const cursor = (valueAt(body, paging.next) ?? '') as string | number | false;
    return cursor === '' || cursor === false
      ? undefined
      : withParameter(url, paging.cursor, cursor);
  }
  if (length === 0) return undefined;
  const [name, step] = 'offset' in paging ? [paging.offset, length] : [paging.page, 1];
  return withParameter(url, name, Number(url.searchParams.get(name)) + step);
}

function linkedPage(current: URL, header: string): URL | undefined {
  const links = [...header.matchAll(/<([^<>]*)>([^<]*)/g)];
  const target = links.find(([, , rest]) => /\brel=("[^"]*)?\bnext\b/i.test(rest!))?.[1];
  if (target === undefined) return undefined;
  const next = URL.canParse(target, current.href) ? new URL(target, current) : undefined;
  if (next?.origin !== current.origin) throw new Error('the next page is on another origin');
  return next;
}

function withParameter(url: URL, name: string, value: string | number): URL {
  const copy = new URL(url);
  copy.searchParams.set(name, String(value));
  return copy;
}
