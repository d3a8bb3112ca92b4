import { randomBytes } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from 'mosspole/data';
import type { Settings } from 'mosspole/server';

/**
 * The admin's random password, outside production and when none is set. It is kept in the data
 * folder: a new one at each start would sign the admin out at every reload.
 */
export async function developmentPassword(settings: Settings): Promise<string | undefined> {
  if (settings.production || settings.adminPassword) return undefined;
  const fresh = randomBytes(12).toString('base64url');
  if (settings.database === 'memory:') return fresh;
  const path = join(settings.dataDir, 'admin-password');
  const kept = (await readFile(path, 'utf8').catch(() => '')).trim();
  if (kept) return kept;
  try {
    await mkdir(settings.dataDir, { recursive: true });
    await writeFile(path, `${fresh}\n`, { mode: 0o600 });
    return fresh;
  } catch (cause) {
    throw new SetupError(`Cannot write ${path}. Set ADMIN_PASSWORD, or another DATA_DIR.`, {
      cause,
    });
  }
}
