import { badInput, type Issue, limitExceeded, type RequestError } from '../errors.js';

type Counts = Readonly<Record<string, number | null | undefined>>;

/** Refuses a `first`, `last` or `offset` that is no count, and a page beyond the limit. */
export function checkCounts(counts: Counts, pageSize: number): void {
  const issues: Issue[] = [];
  for (const name in counts) {
    const count = counts[name] ?? 0;
    if (!Number.isSafeInteger(count) || count < 0) {
      issues.push({ path: [name], message: 'Expected a whole number, 0 or more' });
    } else if (name !== 'offset' && count > pageSize) {
      throw limitExceeded(
        'pageSize',
        `${name} is ${count}, but the page size limit is ${pageSize}.`,
      );
    }
  }
  if (issues.length > 0) throw badInput(issues);
}

/** One more than a limit, so that a read shows whether there is more. */
export function oneMore(limit: number): number | undefined {
  return Number.isFinite(limit) ? limit + 1 : undefined;
}

export function overPageSize(what: string, pageSize: number, advice: string): RequestError {
  return limitExceeded(
    'pageSize',
    `There are more ${what} than the page size limit of ${pageSize}. ${advice}`,
  );
}

export function tooManyObjects(objects: number): RequestError {
  return limitExceeded(
    'objects',
    `The response would have more objects than the limit of ${objects}. Ask for fewer.`,
  );
}
