import type { AggregateQuery, RowQuery, Tuple } from '../query/query.js';
import { Shape } from '../query/shape.js';
import { toJsonValue } from '../values/coerce.js';

/** Every commit clears the answers; this frees them when none follows. */
const LIFETIME_MS = 30_000;

/**
 * Lets the subscribers to one commit make each distinct read once. A query holds its viewer's rules,
 * so those who share an answer would each have got it.
 */
export class SharedReads {
  private readonly answers = new Map<string, Promise<Tuple[]>>();
  private timer: NodeJS.Timeout | undefined;

  read(query: RowQuery | AggregateQuery, run: () => Promise<Tuple[]>): Promise<Tuple[]> {
    const shape = new Shape(query);
    const key = shape.key + JSON.stringify(toJsonValue(shape.values));
    let answer = this.answers.get(key);
    if (!answer) {
      this.answers.set(key, (answer = run()));
      this.timer ??= setTimeout(() => this.clear(), LIFETIME_MS).unref();
    }
    return answer;
  }

  clear(): void {
    this.answers.clear();
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
