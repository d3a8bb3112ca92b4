/** ` Did you mean "x"?` when one of the names is a near miss, and otherwise nothing. */
export function didYouMean(given: string, names: Iterable<string>): string {
  let best: string | undefined;
  let shortest = Math.floor(given.length / 3) + 2;
  for (const name of names) {
    if (Math.abs(name.length - given.length) >= shortest) continue;
    const distance = editDistance(given.toLowerCase(), name.toLowerCase());
    if (distance < shortest) [best, shortest] = [name, distance];
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

/** A fault for each key of an object that is not among the known ones. */
export function unknownNames(given: object, known: readonly string[], what: string): string[] {
  return Object.keys(given)
    .filter((name) => !known.includes(name))
    .map((name) => `"${name}" is not ${what}.${didYouMean(name, known)}`);
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length]!;
}
