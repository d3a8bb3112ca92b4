/** Why text cannot be stored the same way in every database, if it cannot. */
export function textFault(text: string): string | undefined {
  if (text.includes('\0')) return 'Text cannot hold the NUL character (U+0000)';
  if (!text.isWellFormed()) return 'Text cannot hold half of a surrogate pair';
  return undefined;
}

/** Lower case, letter by letter. The two exceptions are where `toLowerCase` looks at neighbours. */
export function foldCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

/** Orders by code point, as UTF-8 bytes do. `<` alone would put emoji before U+E000 to U+FFFF. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i)! - b.codePointAt(i)!;
  }
  return a.length - b.length;
}
