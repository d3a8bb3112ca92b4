import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for a condition, and fails with its source if it never comes. */
export async function until(condition: () => unknown, ms = 30_000) {
  const deadline = Date.now() + ms;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Still false after ${ms} ms: ${condition}`);
    await sleep(10);
  }
}
