import type { Database } from 'better-sqlite3';
import { fromUnits, toUnits } from '../../../values/decimal.js';
import { foldCase } from '../../../values/text.js';
import { sortableInstant } from '../../../values/time.js';
import { decodeInstant } from '../codecs.js';

type Stored = string | number | bigint;

/** Added to a decimal's units, this makes every one positive and of one length. */
const DECIMAL_BIAS = 2n * 10n ** 70n;

/** A decimal's units. Mosspole stores text; an adopted table may hold a float or an integer. */
export function unitsOf(stored: Stored, scale: number): bigint {
  const exact = typeof stored === 'number' ? undefined : toUnits(String(stored), scale);
  return exact ?? toUnits(Number(stored).toFixed(scale), scale) ?? 0n;
}

/** An instant. An adopted table may hold Unix time, in seconds or in milliseconds. */
export function instantOf(stored: Stored): string {
  if (typeof stored === 'string') return decodeInstant(stored);
  const time = Number(stored);
  return new Date(Math.abs(time) < 1e11 ? time * 1000 : time).toISOString();
}

/** What SQLite lacks. Only queries use these, so any tool can still open the file. */
export function addFunctions(db: Database): void {
  const define = (name: string, apply: (value: Stored, scale: number) => unknown): void => {
    const options = { deterministic: true, safeIntegers: true, varargs: true };
    db.function(`mosspole_${name}`, options, (value: unknown, scale: unknown) =>
      value === null ? null : apply(value as Stored, Number(scale)),
    );
  };
  define('fold', (text) => foldCase(String(text)));
  define('float', Number);
  define('instant', (stored) => sortableInstant(instantOf(stored)));
  define('decimal_key', (stored, scale) => String(unitsOf(stored, scale) + DECIMAL_BIAS));
  define('key_decimal', (key, scale) => fromUnits(BigInt(key) - DECIMAL_BIAS, scale));

  // SQLite's own sum overflows on integers and rounds decimals.
  db.aggregate<unknown>('mosspole_sum', {
    deterministic: true,
    safeIntegers: true,
    varargs: true,
    start: null,
    step: (total, ...given: unknown[]) => {
      if (given[0] === null) return total;
      const scale = Number(given[1]);
      const units = ((total as Sum | null)?.units ?? 0n) + unitsOf(given[0] as Stored, scale);
      return { units, scale };
    },
    result: (total) => total && fromUnits((total as Sum).units, (total as Sum).scale),
  });
}

interface Sum {
  readonly units: bigint;
  readonly scale: number;
}
