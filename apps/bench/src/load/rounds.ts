import { setTimeout as sleep } from 'node:timers/promises';
import { ask } from './requests.js';
import { applyLoad, CONNECTIONS, type Load, type Sample } from './wrk.js';

export interface Schedule {
  readonly rounds: number;
  readonly seconds: number;
  /** The seconds of load that each server gets before the first round, unmeasured. */
  readonly warmup: number;
}

const LEAD_IN_MS = 250;
const DRAIN_MS = 150;

/**
 * Warms up and measures each load, one at a time, and gives the samples of each. Every round
 * starts with another one, so that a drift in the machine's speed favours none.
 */
export async function interleave(
  label: string,
  loads: readonly Load[],
  { rounds, seconds, warmup }: Schedule,
  afterEach?: () => Promise<unknown>,
): Promise<Sample[][]> {
  async function turn(load: Load, duration: number): Promise<Sample> {
    await leadIn(load);
    const sample = await applyLoad(load, duration);
    // The server is still at work on the requests that wrk walked away from.
    await sleep(DRAIN_MS);
    await afterEach?.();
    return sample;
  }

  if (warmup > 0) for (const load of loads) await turn(load, warmup);
  const samples = loads.map((): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let step = 0; step < loads.length; step++) {
      const at = (round + step) % loads.length;
      samples[at]!.push(await turn(loads[at]!, seconds));
    }
    const rates = loads.map(({ server }, at) => `${server.name} ${samples[at]![round]!.perSecond}`);
    console.error(`${label}, round ${round + 1} of ${rounds}: ${rates.join(', ')}`);
  }
  return samples;
}

/** A pool closes its idle connections while the others are measured. This opens them again. */
async function leadIn({ server, requests, token }: Load): Promise<void> {
  const until = performance.now() + LEAD_IN_MS;
  let sent = 0;
  async function client(): Promise<void> {
    while (performance.now() < until) await ask(server, requests[sent++ % requests.length]!, token);
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
}
