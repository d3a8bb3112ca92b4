import { setTimeout as sleep } from 'node:timers/promises';

/** Tries again while another connection has the file locked, for up to `wait` milliseconds. */
export async function whenFree(wait: number, attempt: () => unknown): Promise<void> {
  const deadline = Date.now() + wait;
  for (;;) {
    try {
      await attempt();
      return;
    } catch (error) {
      const { code } = error as { code?: string };
      if (!code?.startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
      await sleep(25);
    }
  }
}
