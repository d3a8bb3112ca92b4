import { fromViewer, model, owner, ref, type Viewer } from 'mosspole/data';
import { z } from 'zod';
import { admin, User } from '../accounts/models.js';

const publishedOrOwn = (viewer: Viewer) => ({
  or: [{ published: { eq: true } }, { authorId: { eq: viewer.id } }],
});

const now = (): string => new Date().toISOString();

export const Post = model('Post', {
  description: 'An article of the blog. Only its author and admins see a draft.',
  fields: {
    title: z.string().min(1).max(200).describe('The headline.'),
    content: z.string().min(1).max(100_000).describe('The text.'),
    published: z.boolean().default(true).describe('False for a draft.'),
    publishedDate: z.iso.datetime().nullable().describe('When it was first published.'),
    authorId: fromViewer(ref(User, { onDelete: 'cascade' })).describe('Who wrote it.'),
  },
  indexes: ['publishedDate'],
  access: {
    read: [admin, publishedOrOwn],
    write: [admin, owner('authorId')],
    writeFields: { publishedDate: [] },
  },
  hooks: {
    beforeCreate: ({ data }) =>
      data.published ? { publishedDate: data.publishedDate ?? now() } : {},
    beforeUpdate: ({ row, data }) =>
      data.published && !row.publishedDate ? { publishedDate: now() } : {},
  },
});

export const Comment = model('Comment', {
  description: 'A remark on a post, seen by those who see the post.',
  fields: {
    text: z.string().min(1).max(10_000).describe('The remark.'),
    postId: ref(Post, { onDelete: 'cascade' }).describe('The post that it is on.'),
    authorId: fromViewer(ref(User, { onDelete: 'cascade' })).describe('Who wrote it.'),
  },
  access: {
    read: [admin, (viewer) => ({ post: publishedOrOwn(viewer) })],
    write: [admin, owner('authorId')],
  },
});
