import type { Field } from '../model/info.js';
import { BadValue, toJsonValue } from '../values/coerce.js';
import { parseExactly } from './json-items.js';

/**
 * Text that a spreadsheet may run, and text that looks like it once escaped. Both get one more
 * apostrophe, so that reading can take exactly one away.
 */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const BOOLEANS = new Map<string, boolean>([
  ...['true', 't', 'yes', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n', '0'].map((word) => [word, false] as const),
]);

/** What a column's cells have in common. */
export interface CellStyle {
  readonly decimalMark: '.' | ',' | undefined;
  /** Those who separate by semicolons often write a thousand as `1.000`. */
  readonly delimiter: string;
}

/** The decimal mark that a column's cells show beyond doubt, as `4.25` does and `4.250` does not. */
export function decimalMarkIn(cells: readonly string[]): CellStyle['decimalMark'] {
  const marks = new Set(cells.map((cell) => /\d([.,])(?:\d\d?|\d{4,})\s*$/.exec(cell)?.[1]));
  if (marks.has('.') === marks.has(',')) return undefined;
  return marks.has('.') ? '.' : ',';
}

/** A value as a CSV cell. Null is no text at all. */
export function printCell({ type }: Field, value: unknown): string | null {
  if (value === null) return null;
  if (type.kind === 'json' || type.kind === 'list') return JSON.stringify(toJsonValue(value));
  const text = String(value);
  return (type.kind === 'text' || type.kind === 'enum') && FORMULA.test(text) ? `'${text}` : text;
}

/**
 * A cell's value, a `BadValue`, or undefined to leave it to the default. With `emptyText`, an empty
 * cell was written as text, by being quoted.
 */
export function parseCell(
  field: Field,
  cell: string,
  emptyText: boolean,
  style: CellStyle,
): unknown {
  const { type } = field;
  if (type.kind === 'text' || type.kind === 'enum') {
    const text = cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
    if (type.kind === 'enum' && (text.trim() !== '' || (emptyText && type.values.includes(text)))) {
      if (type.values.includes(text)) return text;
      const alike = type.values.filter((one) => one.toLowerCase() === text.trim().toLowerCase());
      return alike.length === 1 ? alike[0] : text;
    }
    const mustBeText = !field.nullable && !field.defaultValue && !field.filledBy && !field.ref;
    if (type.kind === 'text' && (text !== '' || emptyText || mustBeText)) return text;
  }
  const text = cell.trim();
  if (text === '' || text === 'NULL' || text === '\\N') return field.nullable ? null : undefined;
  switch (type.kind) {
    case 'int32':
    case 'int64':
    case 'float':
    case 'decimal':
      return parseNumber(type.kind, text, style);
    case 'boolean':
      return BOOLEANS.get(text.toLowerCase()) ?? new BadValue('Expected true or false');
    case 'instant':
      return text
        .replace(/^(\S{10}) (?=\d)/, '$1T')
        .replace(/(:\d\d(?:\.\d+)?) ?([+-]\d\d)$/, '$1$2:00');
    case 'json':
    case 'list':
      try {
        JSON.parse(text);
        return (parseExactly(`{"":${text}}`, () => field) as Record<string, unknown>)[''];
      } catch {
        return new BadValue(`Expected JSON${type.kind === 'list' ? ', such as ["a","b"]' : ''}`);
      }
    default:
      return text;
  }
}

function parseNumber(kind: string, cell: string, { decimalMark, delimiter }: CellStyle): unknown {
  if (kind === 'int32' && /^\d{1,9}$/.test(cell)) return Number(cell);
  const doubtful = delimiter === ';' ? /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/ : /^[+-]?[1-9]\d{0,2},\d{3}$/;
  if (!decimalMark && doubtful.test(cell)) {
    return new BadValue('This may be thousands or a fraction. Say which with --decimal-mark');
  }
  const mark =
    decimalMark ?? (/^[^,]*,\d*(e[+-]?\d+)?$/i.test(cell) && !/\.\d{0,2},/.test(cell) ? ',' : '.');
  const pattern = mark === ',' ? WITH_COMMA : WITH_POINT;
  const [, sign, whole = '', fraction = '', exponent = ''] =
    pattern.exec(cell.replace('−', '-')) ?? [];
  if (whole + fraction === '') return new BadValue('Expected a number');
  const integer = `${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '') || 0}`;
  const digits = fraction ? `${integer}.${fraction}` : integer;
  if (kind === 'float') return Number(digits + exponent);
  // A spreadsheet that shows a number so has most likely rounded it.
  if (exponent) return new BadValue('Expected every digit, without an exponent');
  if (kind === 'decimal') return digits;
  if (/[^0]/.test(fraction)) return new BadValue('Expected a whole number');
  return kind === 'int32' ? Number(integer) : BigInt(integer);
}

const WITH_POINT = /^([+-]?)(\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.(\d*))?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^([+-]?)(\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d*))?(e[+-]?\d+)?$/i;
