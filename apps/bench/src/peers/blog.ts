// What the shipped API's accounts and blog do, for every peer to do too.
import { createHash } from 'node:crypto';
import { prepare } from './postgres.js';

export interface Viewer {
  readonly id: number | null;
  readonly admin: boolean;
}

export interface NewPost {
  readonly title: string;
  readonly content: string;
}

export interface Post extends NewPost {
  readonly id: number;
  readonly published: boolean;
  readonly authorId: number;
}

export interface Page<Node> {
  readonly edges: { cursor: string; node: Node }[];
  readonly pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

const STRANGER: Viewer = { id: null, admin: false };

/** Who may read the post `p`, given the viewer's `id` and `admin` as the first two parameters. */
export const VISIBLE = '(p.published or p.author_id = $1 or $2)';

/** What follows `where` in a list of the newest posts up to the date in the third parameter. */
export const NEWEST = `${VISIBLE} and p.published_date <= $3
  order by p.published_date desc, p.id`;

/** The same, for the posts whose titles hold the word in the fourth. */
export const MATCHING = `strpos(p.title, $4) > 0 and ${NEWEST}`;

export const POST_COLUMNS = 'p.id, p.title, p.content, p.published, p.author_id as "authorId"';

const findViewer = prepare<Viewer>(
  `select u.id, u.role = 'admin' as admin from token t join "user" u on u.id = t.user_id
   where t.hash = $1 and t.expires_at > now()`,
);

const insertPost = prepare<Post>(
  `insert into post as p (title, content, published, published_date, author_id)
   values ($1, $2, true, now(), $3) returning ${POST_COLUMNS}`,
);

export async function viewerOf(authorization: string | undefined): Promise<Viewer> {
  if (!authorization?.startsWith('Bearer ')) return STRANGER;
  const hash = createHash('sha256').update(authorization.slice(7)).digest('base64url');
  return (await findViewer(hash))[0] ?? STRANGER;
}

export function excerptOf(content: string): string {
  return /^.{1,80}(?=\s|$)|^.{80}/su.exec(content)?.[0] ?? '';
}

/** Refuses what the shipped API would, and gives the id of the author. */
export function authorOf(viewer: Pick<Viewer, 'id'>, { title, content }: NewPost): number {
  if (viewer.id === null) throw new Error('Sign in first.');
  if (!title || title.length > 200) throw new Error('A title has 1 to 200 characters.');
  if (!content || content.length > 100_000) throw new Error('A text has 1 to 100,000 characters.');
  return viewer.id;
}

export async function addPost(viewer: Viewer, post: NewPost): Promise<Post> {
  return (await insertPost(post.title, post.content, authorOf(viewer, post)))[0]!;
}

/** Makes a page of up to `size` rows. One more row than that shows that the list goes on. */
export function pageOf<Node extends { id: number; date: string }>(
  rows: Node[],
  size: number,
): Page<Node> {
  const edges = rows.slice(0, size).map((node) => ({
    cursor: Buffer.from(JSON.stringify([node.date, node.id])).toString('base64url'),
    node,
  }));
  const endCursor = edges.at(-1)?.cursor ?? null;
  return { edges, pageInfo: { hasNextPage: rows.length > size, endCursor } };
}
