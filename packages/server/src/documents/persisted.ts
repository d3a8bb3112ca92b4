import { createHash } from 'node:crypto';
import { DefinitionError, isPlainObject, RequestError } from '@mosspole/data';
import { GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Config } from '../options.js';
import { DocumentError, ProtocolError } from '../refusals.js';
import type { Params } from '../transports/params.js';

/** GraphQL Code Generator's `persisted-documents.json`, or Apollo's persisted query manifest. */
export type TrustedDocuments =
  | Readonly<Record<string, string>>
  | { readonly operations: readonly { readonly id: string; readonly body: string }[] };

const AUTOMATIC_CHARACTERS = 4_000_000;
const CHARACTERS_PER_ENTRY = 200;

/** Finds a request's document: in the request, the manifest, or among those that clients stored. */
export class PersistedDocuments {
  private readonly trusted: ReadonlyMap<string, string>;
  private readonly trustedTexts: ReadonlySet<string>;
  private readonly allowUntrusted: boolean;
  private readonly automatic = new LRUCache<string, string>({
    maxSize: AUTOMATIC_CHARACTERS,
    sizeCalculation: (text) => text.length + CHARACTERS_PER_ENTRY,
  });

  constructor({ trustedDocuments = {}, allowUntrusted }: Config) {
    this.trusted = readManifest(trustedDocuments);
    this.trustedTexts = new Set(this.trusted.values());
    this.allowUntrusted = allowUntrusted;
  }

  textOf({ query, id }: Params): string {
    const listed = id === undefined ? undefined : this.trusted.get(id);
    if (listed !== undefined) return listed;
    if (query === undefined) {
      const stored = id === undefined ? undefined : this.automatic.get(id);
      if (stored !== undefined) return stored;
      // Clients look for this very message, and then send the text.
      const error = new GraphQLError('PersistedQueryNotFound');
      throw new DocumentError('PERSISTED_QUERY_NOT_FOUND', [error]);
    }
    if (!this.allowUntrusted) {
      if (this.trustedTexts.has(query)) return query;
      throw new RequestError('FORBIDDEN', 'This server runs only the documents in its manifest.');
    }
    if (id !== undefined) {
      if (createHash('sha256').update(query).digest('hex') !== id) {
        throw new ProtocolError(400, 'The hash is not the SHA-256 of the query.');
      }
      this.automatic.set(id, query);
    }
    return query;
  }
}

function readManifest(manifest: unknown): Map<string, string> {
  if (isPlainObject(manifest)) {
    const { operations } = manifest;
    const pairs = Array.isArray(operations)
      ? operations.map((entry: { id?: unknown; body?: unknown } | null) => [entry?.id, entry?.body])
      : Object.entries(manifest);
    if (pairs.flat().every((part) => typeof part === 'string')) {
      return new Map((pairs as [string, string][]).map(([id, text]) => [bareId(id), text]));
    }
  }
  throw new DefinitionError(
    'mosspole: trustedDocuments must be a parsed manifest: { ID: text } or { operations: [{ id, body }] }.',
  );
}

/** Some tools write the name of the hash before it, and some do not. */
export function bareId(id: string): string {
  return id.replace(/^sha256:/, '');
}
