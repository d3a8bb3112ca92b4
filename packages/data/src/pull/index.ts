import type { Pulled, PullOptions } from './types.js';

export { firstFree } from './first-free.js';
export type { Pulled, PulledField, PulledModel, PullOptions } from './types.js';

/** Describes the tables of the database at a URL as models. It only reads. */
export async function pullModels(url: string, options: PullOptions = {}): Promise<Pulled> {
  const { pull } = await import('./pull.js');
  return pull(url, options);
}
