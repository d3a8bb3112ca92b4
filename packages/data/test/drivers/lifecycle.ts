import { setTimeout as sleep } from 'node:timers/promises';

const steps: (() => unknown)[] = [];
afterEach(async () => {
  while (steps.length > 0) await steps.pop()!();
});

/** Runs a step after the test, the latest first. */
export function afterwards(step: () => unknown) {
  steps.push(step);
}

/** Closes or drops a thing after the test. */
export async function kept<T extends { close(): unknown } | { drop(): unknown }>(
  opening: Promise<T>,
) {
  const thing = await opening;
  afterwards(() => ('close' in thing ? thing.close() : thing.drop()));
  return thing;
}

/** Tries until it passes, and fails as the last try did. */
export async function eventually<T>(attempt: () => T | Promise<T>, patience = 40_000) {
  for (const end = Date.now() + patience; ; await sleep(25)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** What a promise rejects with. */
export function failureOf(promise: Promise<unknown>) {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection.')),
    (error) => error,
  );
}
