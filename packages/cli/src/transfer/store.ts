import { setFlagsFromString } from 'node:v8';
import {
  didYouMean,
  isMissingFile,
  type ModelInfo,
  modelsOf,
  openStore,
  type Store,
  type StoreOptions,
} from '@mosspole/data';
import { CommandError } from '../failure.js';
import { isSqlUrl } from '../project/config.js';

/** The model with a name, in any case, or with that table. */
export function modelNamed(options: StoreOptions, name: string): ModelInfo {
  const { all } = modelsOf(options);
  const model =
    all.find((one) => one.name === name) ??
    all.find((one) => one.name.toLowerCase() === name.toLowerCase() || one.table === name);
  if (model) return model;
  const names = all.map((one) => one.name).sort();
  const hint = didYouMean(name, names) || ` The models are ${names.join(', ')}.`;
  throw new CommandError(`There is no model named "${name}".${hint}`);
}

/** Opens the project's store for one piece of work. Unless that `writes`, no migration is run. */
export async function withStore<T>(
  options: StoreOptions,
  writes: boolean,
  work: (store: Store) => Promise<T>,
): Promise<T> {
  const { database } = options;
  // Opening it would make it.
  if (!writes && isSqlUrl(database) && isMissingFile(database)) {
    throw new CommandError(`The database ${database} does not exist. Run "mosspole migrate up".`);
  }
  // Left alone, V8 lets the garbage of a long run grow to several times what is in use.
  setFlagsFromString('--heap-growing-percent=25');
  const store = await openStore({
    ...options,
    redis: undefined,
    ...(!writes && { migrate: false }),
  });
  return work(store).finally(() => store.close());
}
