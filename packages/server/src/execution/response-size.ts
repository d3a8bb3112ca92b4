/** About what a number, a boolean or null takes, with the comma after it. */
const SMALL_VALUE = 5;
const PUNCTUATION = 3;

/**
 * What is left of `room` after the value is written as JSON; below zero if it does not fit. Aliases
 * can repeat one long text without end at no cost, until the response is made into a string.
 */
export function roomAfter(value: unknown, room: number): number {
  if (typeof value === 'string') return room - value.length - PUNCTUATION;
  if (typeof value === 'bigint') throw new TypeError('A scalar gave a BigInt, which JSON lacks.');
  if (typeof value !== 'object' || value === null) return room - SMALL_VALUE;
  room -= PUNCTUATION;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && room >= 0; index++) {
      room = roomAfter(value[index], room);
    }
    return room;
  }
  for (const key in value) {
    room = roomAfter((value as Record<string, unknown>)[key], room - key.length - PUNCTUATION);
    if (room < 0) break;
  }
  return room;
}
