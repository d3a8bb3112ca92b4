import { anyone, fromViewer, model, owner, ref } from 'mosspole/data';
import { z } from 'zod';
import { admin, User } from '../accounts/models.js';

const cascade = { onDelete: 'cascade' } as const;
const content = z.string().min(1).max(20_000).describe('The text.');
const userId = fromViewer(ref(User, cascade)).describe('Whose it is.');
const access = { read: anyone, write: [admin, owner('userId')] };

export const Topic = model('Topic', {
  description: 'The start of a thread in the forum.',
  fields: { title: z.string().min(1).max(200).describe('The headline.'), content, userId },
  access,
});

export const Reply = model('Reply', {
  description: 'An answer to a topic or to another reply.',
  fields: {
    content,
    userId,
    topicId: ref(Topic, cascade).nullable(),
    replyId: ref(() => Reply, cascade).nullable(),
  },
  oneOf: { post: ['topicId', 'replyId'] },
  access,
});

export const Like = model('Like', {
  description: "A member's approval of a topic or reply.",
  fields: {
    userId,
    topicId: ref(Topic, cascade).nullable(),
    replyId: ref(Reply, cascade).nullable(),
  },
  oneOf: { post: ['topicId', 'replyId'] },
  unique: [
    ['userId', 'topicId'],
    ['userId', 'replyId'],
  ],
  access,
});
