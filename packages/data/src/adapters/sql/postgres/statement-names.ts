import { LRUCache } from 'lru-cache';

const MAX_NAMES = 300;
const MAX_LENGTH = 10_000;
const USES_BEFORE_NAMING = 5;

/**
 * Names the statements that recur, so that each connection prepares them once. The server keeps a
 * prepared statement for the connection's life, so only so many get a name.
 */
export class StatementNames {
  private readonly names = new Map<string, string>();
  private readonly uses = new LRUCache<string, number>({ max: 500 });

  of(text: string): string | undefined {
    const known = this.names.get(text);
    if (known || this.names.size >= MAX_NAMES || text.length > MAX_LENGTH) return known;
    const uses = (this.uses.get(text) ?? 0) + 1;
    this.uses.set(text, uses);
    if (uses >= USES_BEFORE_NAMING) this.names.set(text, `mosspole_${this.names.size}`);
    return undefined;
  }
}
