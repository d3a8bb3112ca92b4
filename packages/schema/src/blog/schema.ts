import { User } from '../accounts/models.js';
import { builder } from '../builder.js';
import { Comment, Post } from './models.js';

builder.modelObject(Post, {
  expose: ['id', 'title', 'content', 'published', 'publishedDate'],
  fields: (t) => ({
    body: t.column('content', { deprecationReason: 'Use `content`.' }),
    excerpt: t.string({
      description: 'The start of the text, cut between words.',
      needs: ['content'],
      resolve: ({ content }) => /^.{1,80}(?=\s|$)|^.{80}/su.exec(content)?.[0] ?? '',
    }),
    author: t.one('authorId'),
    comments: t.many(Comment, 'postId'),
    commentsConnection: t.manyConnection(Comment, 'postId'),
  }),
});

builder.modelObject(Comment, {
  expose: ['id', 'text'],
  fields: (t) => ({
    author: t.one('authorId'),
    // Whoever sees a comment sees its post.
    post: t.one('postId', { nullable: false }),
  }),
});

builder.modelInterface('Author', {
  description: 'Someone who writes posts.',
  models: [User],
  expose: ['id', 'name'],
  fields: (t) => ({ posts: t.many(Post, 'authorId') }),
});

builder.modelFields(User, (t) => ({ posts: t.many(Post, 'authorId') }));

builder.queryFields((t) => ({
  getAllBlogs: t.list(Post),
  getBlogPost: t.byId(Post),
  posts: t.list(Post, { search: ['title', 'content'] }),
  postsConnection: t.listConnection(Post, { search: ['title', 'content'] }),
}));

builder.mutationFields((t) => ({
  addBlogPost: t.create(Post, { arg: false }),
  updateBlogPost: t.update(Post, { arg: false }),
  deleteBlogPost: t.delete(Post),
  addComment: t.create(Comment, { arg: false }),
}));

builder.subscriptionFields((t) => ({ postChanged: t.changes(Post) }));
