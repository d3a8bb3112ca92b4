/** The first of the wishes that is free, or else the last with a number. */
export function firstFree(wishes: readonly string[], isTaken: (name: string) => boolean): string {
  let name = wishes.find((wish) => !isTaken(wish));
  for (let number = 2; name === undefined; number++) {
    if (!isTaken(`${wishes.at(-1)}${number}`)) name = `${wishes.at(-1)}${number}`;
  }
  return name;
}
