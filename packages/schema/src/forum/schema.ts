import { User } from '../accounts/models.js';
import { builder } from '../builder.js';
import { Like, Reply, Topic } from './models.js';

const ForumPost = builder.modelUnion('ForumPost', {
  description: 'What can be answered and liked.',
  models: [Topic, Reply],
});

builder.modelObject(Topic, {
  expose: ['id', 'title', 'content'],
  fields: (t) => ({
    user: t.one('userId'),
    replies: t.many(Reply, 'topicId'),
    likes: t.many(Like, 'topicId'),
  }),
});

builder.modelObject(Reply, {
  expose: ['id', 'content'],
  fields: (t) => ({
    user: t.one('userId'),
    post: t.one('post', { type: ForumPost, description: 'What it answers.' }),
    replies: t.many(Reply, 'replyId'),
    likes: t.many(Like, 'replyId'),
  }),
});

builder.modelObject(Like, {
  expose: ['id'],
  fields: (t) => ({
    user: t.one('userId'),
    post: t.one('post', { type: ForumPost, description: 'What is liked.' }),
  }),
});

builder.modelFields(User, (t) => ({
  topics: t.many(Topic, 'userId'),
  comments: t.many(Reply, 'userId', { description: "The user's replies in the forum." }),
  likes: t.many(Like, 'userId'),
}));

builder.queryFields((t) => ({
  topic: t.byId(Topic),
  topics: t.list(Topic),
  topicsConnection: t.listConnection(Topic),
}));

builder.mutationFields((t) => ({
  createTopic: t.create(Topic, { arg: false }),
  createReply: t.create(Reply, { arg: false }),
  like: t.create(Like, {
    arg: false,
    description: 'Likes a post. A second like of it is a CONFLICT.',
  }),
}));
