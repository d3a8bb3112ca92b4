/** How many rows a database holds, beside the comments. Ids count from 1. */
export interface Size {
  readonly users: number;
  readonly posts: number;
}

export function sizeAt(scale: number): Size {
  return { users: 1000 * scale, posts: 10_000 * scale };
}

/** The user who signs up, before the other rows are added. */
export const MEMBER_ID = 1;

/** Each title holds one of these. */
export const PLANTS = ['pothos', 'monstera', 'fern', 'ivy', 'hoya', 'orchid', 'cactus'];

const WORDS = 'the leaf grew toward light after we watered its roots in café soil'.split(' ');
const FIRST_DATE = Date.UTC(2020, 0, 1);
const POST_INTERVAL_MS = 600_000;

/** Walks from 1 to `most` in long strides. The stride is a prime, so every value has its turn. */
export function scatter(index: number, most: number): number {
  return 1 + ((index * 7919) % most);
}

export function dateOfPost(id: number): string {
  return new Date(FIRST_DATE + id * POST_INTERVAL_MS).toISOString();
}

export function prose(seed: number, words: number): string {
  const stride = 1 + (seed % (WORDS.length - 1));
  return Array.from({ length: words }, (_, at) => WORDS[(seed + at * stride) % WORDS.length]).join(
    ' ',
  );
}

export function userRow(id: number) {
  return { name: `Gardener ${id}` };
}

/** Of every 20 posts, the member withdrew one and someone else another: drafts that have a date. */
export function postRow(id: number, { users }: Size) {
  const membersDraft = id % 20 === 10;
  return {
    title: `Note ${id} on my ${PLANTS[id % PLANTS.length]}`,
    content: prose(id, 20 + (id % 11)),
    published: id % 10 !== 0,
    publishedDate: dateOfPost(id),
    authorId: membersDraft ? MEMBER_ID : MEMBER_ID + scatter(id, users - 1),
  };
}

/**
 * Gives each post ten comments, mixed among those of 100 neighbours as on a live site. It is one
 * statement for both engines, since a million rows would take minutes one batch at a time.
 */
export function commentsStatement({ users }: Size): string {
  return `insert into comment (text, post_id, author_id)
    with recursive turns (turn) as (select 1 union all select turn + 1 from turns where turn < 10)
    select substr(content, turn, 30 + 4 * turn), id, 1 + (id * 7919 + turn * 211) % ${users}
    from post cross join turns order by (id - 1) / 100, turn, id`;
}
