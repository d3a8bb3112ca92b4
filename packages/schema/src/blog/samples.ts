import type { Session } from 'mosspole/data';
import { Comment, Post } from './models.js';

export const example = {
  title: 'Blog',
  query: `query LatestPosts {
  posts(orderBy: { publishedDate: DESC }, first: 3) {
    title
    publishedDate
    author { name }
    comments(first: 2) { text author { name } }
  }
}

# Sign in first.
mutation Write {
  addBlogPost(title: "A new leaf", content: "It unfurled this morning.") { id publishedDate }
}
`,
};

export async function addSampleRows({ repo }: Session): Promise<void> {
  await repo(Post)
    .dangerouslySkipRules()
    .createMany([
      {
        authorId: 1,
        title: 'Why my pothos needed a pole',
        content:
          'Left to trail, its leaves stayed small. Six months after it began to climb, they are as wide as my hand.',
        publishedDate: '2026-03-02T09:15:00Z',
      },
      {
        authorId: 2,
        title: 'Keeping moss damp in winter',
        content: 'A bottle with a pinhole, upside down on top of the pole, lasts me four days.',
        publishedDate: '2026-04-18T17:40:00Z',
      },
      {
        authorId: 3,
        title: 'Cuttings: water or soil?',
        content: 'I rooted ten of each. Water was quicker; soil lost fewer after potting.',
        publishedDate: '2026-06-07T07:05:00Z',
      },
      { authorId: 1, title: 'Notes on grow lights', content: 'Still measuring.', published: false },
    ]);
  await repo(Comment)
    .dangerouslySkipRules()
    .createMany([
      { postId: 1, authorId: 2, text: 'Did you tie it on, or did it grip by itself?' },
      { postId: 1, authorId: 1, text: 'Tied for a month, until the aerial roots took hold.' },
      { postId: 2, authorId: 4, text: 'This saved my holiday.' },
      { postId: 3, authorId: 1, text: 'Try perlite next.' },
    ]);
}
