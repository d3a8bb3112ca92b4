import { readFileSync } from 'node:fs';
import { messageOf, SetupError } from '../../errors.js';

/** What a URL asks of TLS, in terms that fit either driver. */
export interface Tls {
  readonly rejectUnauthorized: boolean;
  /** Whether the certificate must name the host. */
  readonly verifyIdentity: boolean;
  readonly ca?: string | undefined;
  readonly cert?: string | undefined;
  readonly key?: string | undefined;
  readonly passphrase?: string | undefined;
}

/** PostgreSQL's names for the modes, with MySQL's, and the values of `ssl`. */
const MODES = {
  off: ['disable', 'disabled', 'false', '0'],
  encrypt: ['require', 'required', 'no-verify'],
  issuer: ['verify-ca', 'verify_ca'],
  host: ['verify-full', 'verify_identity', 'true', '1'],
};

/**
 * Takes the TLS options out of a URL's parameters. Left to the drivers, mysql2 would ignore
 * `sslmode` and connect in the clear, and `require` would change its meaning with pg's version.
 */
export function takeTls(parameters: URLSearchParams): Tls | false | undefined {
  const take = (...names: string[]): string | undefined => {
    const values = names.flatMap((name) => parameters.getAll(name));
    for (const name of names) parameters.delete(name);
    return values[0];
  };
  const file = (...names: string[]): string | undefined => {
    const path = take(...names);
    try {
      // libpq's word for the system's own authorities.
      return path === undefined || path === 'system' ? undefined : readFileSync(path, 'utf8');
    } catch (error) {
      throw new SetupError(`Cannot read the database URL's ${names[0]}: ${messageOf(error)}.`);
    }
  };
  const system = parameters.get('sslrootcert') === 'system';
  const given = take('sslmode', 'ssl-mode', 'ssl')?.toLowerCase();
  const ca = file('sslrootcert', 'ssl-ca');
  const [cert, key] = [file('sslcert', 'ssl-cert'), file('sslkey', 'ssl-key')];
  const passphrase = take('sslpassword');
  if (given === undefined && !system && (ca ?? cert ?? key) === undefined) return undefined;

  const [mode] = Object.entries(MODES).find(([, names]) => names.includes(given ?? 'true')) ?? [];
  if (!mode) {
    throw new SetupError(
      "The database URL's sslmode must be disable, require, verify-ca or verify-full.",
    );
  }
  if (mode === 'off') return false;
  if (mode === 'issuer' && ca === undefined && !system) {
    throw new SetupError("The database URL's sslmode=verify-ca needs sslrootcert=FILE.");
  }
  const rejectUnauthorized = mode !== 'encrypt' || ca !== undefined || system;
  return {
    rejectUnauthorized,
    verifyIdentity: mode === 'host' || system,
    ca,
    cert,
    key,
    passphrase,
  };
}
