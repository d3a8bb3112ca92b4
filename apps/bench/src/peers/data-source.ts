import DataLoader from 'dataloader';
import {
  MATCHING,
  NEWEST,
  type Page,
  pageOf,
  type Post,
  POST_COLUMNS,
  type Viewer,
  VISIBLE,
} from './blog.js';
import { prepare } from './postgres.js';

export interface User {
  readonly id: number;
  readonly name: string;
}

export interface Comment {
  readonly id: number;
  readonly text: string;
  readonly postId: number;
  readonly authorId: number;
}

const POSTS = `select ${POST_COLUMNS} from post p where`;

const findPost = prepare<Post>(`${POSTS} ${VISIBLE} and p.id = $3`);
const findPosts = prepare<Post>(`${POSTS} ${NEWEST} limit $4`);
const search = prepare<Post & { date: string }>(
  `select ${POST_COLUMNS}, p.published_date::text as date from post p where ${MATCHING} limit $5`,
);
const findUsers = prepare<User>('select id, name from "user" where id = any($1)');
const findComments = prepare<Comment>(
  `select c.* from unnest($1::int[]) as p (id) cross join lateral (
     select id, text, post_id as "postId", author_id as "authorId" from comment
     where post_id = p.id order by id limit $2
   ) c order by c.id`,
);

/** The reads of one request to a hand-wired GraphQL server: one statement for each level. */
export class DataSource {
  private readonly commentLoaders = new Map<number, DataLoader<number, Comment[]>>();

  readonly users = new DataLoader<number, User>(async (ids) => {
    const byId = new Map((await findUsers(ids)).map((user) => [user.id, user]));
    return ids.map((id) => byId.get(id)!);
  });

  constructor(readonly viewer: Viewer) {}

  async post(id: string | number): Promise<Post | undefined> {
    return (await findPost(this.viewer.id, this.viewer.admin, id))[0];
  }

  posts({ until, first }: { until: string; first: number }): Promise<Post[]> {
    return findPosts(this.viewer.id, this.viewer.admin, until, first);
  }

  async page(args: { word: string; until: string; first: number }): Promise<Page<Post>> {
    const { word, until, first } = args;
    return pageOf(await search(this.viewer.id, this.viewer.admin, until, word, first + 1), first);
  }

  comments(postId: number, first: number): Promise<Comment[]> {
    let loader = this.commentLoaders.get(first);
    if (!loader) {
      loader = new DataLoader(async (ids) => {
        const byPost = new Map(ids.map((id): [number, Comment[]] => [id, []]));
        for (const row of await findComments(ids, first)) byPost.get(row.postId)!.push(row);
        return [...byPost.values()];
      });
      this.commentLoaders.set(first, loader);
    }
    return loader.load(postId);
  }
}

export interface Context {
  readonly source: DataSource;
}
