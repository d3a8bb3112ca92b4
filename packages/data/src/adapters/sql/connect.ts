import { messageOf, SetupError } from '../../errors.js';
import type { Adapter } from '../contract.js';
import { sqlAdapter } from './adapter.js';
import type { Engine } from './database.js';
import type { DriverOptions, EngineModule, OpenDatabase } from './driver.js';
import { identify } from './identity.js';
import { describeUrl, engineOf } from './url.js';

const ENGINES: Record<Engine, () => Promise<EngineModule>> = {
  sqlite: () => import('./sqlite/driver.js'),
  postgres: () => import('./postgres/driver.js'),
  mysql: () => import('./mysql/driver.js'),
};

/** Opens a database for migrations or introspection, and checks that it answers. */
export async function connectSql(url: string): Promise<OpenDatabase> {
  const engine = engineOf(url);
  const { openKysely } = await ENGINES[engine]();
  let kysely: OpenDatabase['kysely'] | undefined;
  try {
    const opened = (kysely = openKysely(url));
    await opened.selectNoFrom((select) => select.lit(1).as('one')).execute();
    return { engine, kysely: opened, close: () => opened.destroy() };
  } catch (error) {
    await kysely?.destroy();
    throw cannotOpen(url, error);
  }
}

function cannotOpen(url: string, error: unknown): SetupError {
  if (error instanceof SetupError) return error;
  const reason = messageOf(error).replace(/\.$/, '');
  return new SetupError(`Cannot open ${describeUrl(url)}: ${reason}.`, { cause: error });
}

export interface IdentifiedAdapter extends Adapter {
  /** Text that is the same for all who use this database, by whatever URL, and for no one else. */
  identify(): Promise<string>;
}

export async function openSqlAdapter(
  url: string,
  options: DriverOptions,
): Promise<IdentifiedAdapter> {
  const engine = engineOf(url);
  const { openDriver } = await ENGINES[engine]();
  try {
    const driver = await openDriver(url, options);
    return { ...sqlAdapter(engine, driver), identify: () => identify(url, driver) };
  } catch (error) {
    throw cannotOpen(url, error);
  }
}
