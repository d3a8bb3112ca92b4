const DAY = /^(?!0000)\d{4}-\d\d-\d\d$/;
const INSTANT =
  /^(\d{4}-\d\d-\d\d)[Tt]((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)(?:\.(\d{1,6})0*)?([Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function isDay(text: string): boolean {
  if (!DAY.test(text)) return false;
  const year = Number(text.slice(0, 4));
  const month = Number(text.slice(5, 7));
  const day = Number(text.slice(8));
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (MONTH_LENGTHS[month - 1] ?? 0) + Number(leapDay);
}

/** `2026-01-02T03:04:05` and a fraction, as rows hold it: with three digits unless it needs six. */
export function joinInstant(seconds: string, fraction: string): string {
  const micros = fraction.padEnd(6, '0');
  return `${seconds}.${micros.endsWith('000') ? micros.slice(0, 3) : micros}Z`;
}

/** An RFC 3339 instant in UTC, unless the text is none or is finer than a microsecond. */
export function toInstant(text: string): string | undefined {
  const [, day = '', time, fraction = '', zone = ''] = INSTANT.exec(text) ?? [];
  if (!isDay(day)) return undefined;
  if (zone === 'Z') return joinInstant(`${day}T${time}`, fraction);
  const utc = new Date(`${day}T${time}${zone.toUpperCase()}`).toISOString();
  return DAY.test(utc.slice(0, 10)) ? joinInstant(utc.slice(0, 19), fraction) : undefined;
}

/** The instant with all six digits, which makes its text sort in time order. */
export function sortableInstant(instant: string): string {
  return instant.length === 24 ? `${instant.slice(0, -1)}000Z` : instant;
}
