import type { Session } from 'mosspole/data';
import { Like, Reply, Topic } from './models.js';

export const example = {
  title: 'Forum',
  query: `query Threads {
  topics {
    title
    user { name }
    replies {
      content
      post { __typename ... on Topic { title } }
      replies { content }
      likes { user { name } }
    }
  }
}
`,
};

export async function addSampleRows({ repo }: Session): Promise<void> {
  await repo(Topic)
    .dangerouslySkipRules()
    .createMany([
      { userId: 1, title: 'Coir or sphagnum?', content: 'Which do your plants root into faster?' },
      {
        userId: 4,
        title: 'Yellow leaves at the base',
        content: 'Two a week since repotting. Should I worry?',
      },
    ]);
  await repo(Reply)
    .dangerouslySkipRules()
    .createMany([
      { userId: 3, topicId: 1, content: 'Sphagnum, as long as it never dries out.' },
      { userId: 2, topicId: 2, content: 'Check that the new pot drains.' },
    ]);
  await repo(Reply)
    .dangerouslySkipRules()
    .create({ userId: 4, replyId: 2, content: 'It did not. Thank you!' });
  await repo(Like)
    .dangerouslySkipRules()
    .createMany([
      { userId: 2, topicId: 1 },
      { userId: 1, replyId: 1 },
      { userId: 4, replyId: 2 },
    ]);
}
