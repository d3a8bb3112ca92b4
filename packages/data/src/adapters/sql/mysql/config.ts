import type { Socket } from 'node:net';
import type mysql from 'mysql2';
import { SetupError } from '../../../errors.js';
import { didYouMean } from '../../../suggestion.js';
import type { Sockets } from '../sockets.js';
import { takeTls } from '../tls.js';

/** mysql2's other options change how values are read, or print what is sent. */
const OPTIONS = [
  'socketPath',
  'connectTimeout',
  'allowPublicKeyRetrieval',
  'enableCleartextPlugin',
];

/** Where and how a URL says to connect. */
export function configOf(url: string, sockets: Sockets): mysql.PoolOptions {
  const parsed = new URL(url.replace(/^mariadb:/, 'mysql:'));
  if (parsed.pathname.length < 2) {
    throw new SetupError('The database URL names no database. Write mysql://USER@HOST/NAME.');
  }
  const { searchParams } = parsed;
  const tls = takeTls(searchParams);
  if (searchParams.get('charset') === 'utf8mb4') searchParams.delete('charset');
  for (const name of searchParams.keys()) {
    if (OPTIONS.includes(name)) continue;
    const hint = didYouMean(name, [...OPTIONS, 'sslmode', 'sslrootcert', 'sslcert', 'sslkey']);
    throw new SetupError(`The database URL has the unknown option "${name}".${hint}`);
  }
  const path = searchParams.get('socketPath');
  const host = decodeURIComponent(parsed.hostname.replace(/^\[|\]$/g, '')) || 'localhost';
  const stream = (): Socket => {
    const socket = sockets.create().setNoDelay(true).setKeepAlive(true, 30_000);
    if (path) return socket.connect(path);
    // mysql2 tells TLS no host when that is an address, and Node then expects "localhost".
    return Object.assign(socket.connect(Number(parsed.port || 3306), host), { _host: host });
  };
  return { uri: parsed.href, ssl: tls || undefined, stream };
}
