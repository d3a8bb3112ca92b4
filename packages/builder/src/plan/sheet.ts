import type { Lists } from './tree.js';

/** Thrown where the ordinary executor would raise an error, so that it can. */
export const UNUSUAL = new Error('This response needs the ordinary executor.');

/** The state of one response that is being written. */
export interface Sheet {
  readonly context: object;
  lists: Lists;
  /** How many more objects the response may have. */
  room: number;
  /** About how many more characters of JSON it may have. */
  characters: number;
  readonly variables: Record<string, unknown>;
}
