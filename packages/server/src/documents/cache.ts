import type { GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Config } from '../options.js';
import { prepare, type PreparedDocument } from './prepare.js';

export const CACHE_BYTES = 32 * 1024 * 1024;

/** Prepared documents by their text. While one stays, its AST is the same, and so are its plans. */
export class DocumentCache {
  private schema: GraphQLSchema | undefined;
  private readonly documents = new LRUCache<string, PreparedDocument>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes }) => bytes,
  });

  constructor(private readonly config: Config) {}

  get(text: string, schema: GraphQLSchema): PreparedDocument {
    if (schema !== this.schema) {
      this.documents.clear();
      this.schema = schema;
    }
    let document = this.documents.get(text);
    if (!document) this.documents.set(text, (document = prepare(text, schema, this.config)));
    return document;
  }
}
