import { LRUCache } from 'lru-cache';

export const JSON_TYPE = 'application/json; charset=utf-8';
export const GRAPHQL_TYPE = 'application/graphql-response+json; charset=utf-8';

/** What a client can take. */
export interface Accepted {
  /** The content type for a single response, if it takes either. */
  readonly json: typeof JSON_TYPE | typeof GRAPHQL_TYPE | undefined;
  readonly events: boolean;
}

const seen = new LRUCache<string, Accepted>({ max: 50 });

export function readAccept(header: string | undefined): Accepted {
  const key = header || '*/*';
  let accepted = seen.get(key);
  if (!accepted) seen.set(key, (accepted = negotiate(key)));
  return accepted;
}

function negotiate(header: string): Accepted {
  const quality = new Map<string, number>();
  for (const item of header.toLowerCase().split(',')) {
    const [type = '', ...parameters] = item.split(';').map((part) => part.trim());
    const q = parameters.find((parameter) => parameter.startsWith('q='));
    quality.set(type, q ? Number(q.slice(2)) || 0 : 1);
  }
  const modern = quality.get('application/graphql-response+json') ?? 0;
  const plain =
    quality.get('application/json') ?? quality.get('application/*') ?? quality.get('*/*') ?? 0;
  const json = modern > 0 && modern >= plain ? GRAPHQL_TYPE : plain > 0 ? JSON_TYPE : undefined;
  return { json, events: (quality.get('text/event-stream') ?? 0) > 0 };
}
