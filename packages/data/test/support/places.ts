import { join } from 'node:path';
import { jsonFile } from 'mosspole/data';
import { engines, scratchDatabase, scratchFolder } from './services';

/** The adapters that hold several models together. */
export const databases = ['memory', ...engines];

/** Those, and a JSON file for each model. */
export const places = [...databases, 'json'];

/** Store options that keep the models in an empty place of the given kind. */
export async function emptyPlace(kind, models) {
  if (kind === 'memory') return { options: { database: 'memory:' }, drop: async () => {} };
  if (kind !== 'json') {
    const { url, drop } = await scratchDatabase(kind);
    return { options: { database: url }, drop };
  }
  const { path, remove } = scratchFolder();
  const sources = models.map((model) => [model, jsonFile(join(path, `${model.name}.json`))]);
  return { options: { database: 'memory:', sources }, drop: async () => remove() };
}
