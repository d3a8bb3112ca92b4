const DECIMAL = /^([+-]?)(\d{1,100})(?:\.(\d{1,100}))?$/;

/** The number as a count of its smallest unit, unless it is no decimal or would lose digits. */
export function toUnits(text: string, scale: number): bigint | undefined {
  const [, sign, whole, fraction = ''] = DECIMAL.exec(text) ?? [];
  if (whole === undefined || /[^0]/.test(fraction.slice(scale))) return undefined;
  return BigInt(`${sign}${whole}${fraction.slice(0, scale).padEnd(scale, '0')}`);
}

export function fromUnits(units: bigint, scale: number): string {
  const digits = (units < 0n ? -units : units).toString().padStart(scale + 1, '0');
  const point = digits.length - scale;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${scale ? '.' : ''}${digits.slice(point)}`;
}

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** Divides, and rounds a half away from zero. */
export function divideUnits(units: bigint, divisor: bigint): bigint {
  return (units * 2n + (units < 0n ? -divisor : divisor)) / (divisor * 2n);
}
