/*
 * What each root field gives an anonymous client, the owner, another member and the admin, in that
 * order. An upper-case word is an error code. `@name` is the id of a row that the owner made for
 * this one call, and `@owner` is the owner's own.
 */

const everyone = (value) => [value, value, value, value];
const members = (value) => ['UNAUTHENTICATED', value, value, value];
const ownerAndAdmin = (value, others = 'FORBIDDEN') => ['UNAUTHENTICATED', value, others, value];
const adminOnly = (value) => ['UNAUTHENTICATED', 'FORBIDDEN', 'FORBIDDEN', value];
const secret = (shown, hidden) => [hidden, shown, hidden, shown];
const asThemselves = (make) => ['UNAUTHENTICATED', ...['owner', 'other', 'admin'].map(make)];
const only = (row) => `where: { id: { eq: ${row} } }`;

export const PERSONAL = {
  email: 'owner@example.com',
  age: 30,
  address: '1 Main Street',
  dateOfBirth: '1996-02-29',
  location: 'Leeds',
  langId: 'en',
};
const personal = Object.keys(PERSONAL).join(' ');
const nulls = Object.fromEntries(Object.keys(PERSONAL).map((name) => [name, null]));
const instant = expect.stringMatching(/^\d{4}-.*T.*\.\d{3}Z$/);
const owner = { name: 'owner' };
const published = {
  title: 'Out',
  content: 'Words',
  body: 'Words',
  excerpt: 'Words',
  published: true,
  publishedDate: instant,
};
const cat = { name: 'Fig', age: 2, weight: 3.5, breed: 'Manx' };

export const queries = {
  'me { username }': [null, { username: 'owner' }, { username: 'other' }, { username: 'admin' }],
  [`user(id: @owner) { ${personal} }`]: secret(PERSONAL, nulls),
  'user(id: @owner) { name username avatarLink privacy }': everyone({
    ...owner,
    username: 'owner',
    avatarLink: null,
    privacy: 'Private',
  }),
  'user(id: 1) { privacy email }': everyone({ privacy: 'Public', email: 'ada@example.com' }),
  'user(id: "1x") { id }': everyone(null),
  [`user(id: @owner) { ... on Author { posts(${only('@draft')}) { title } } }`]: secret(
    { posts: [{ title: 'Draft' }] },
    { posts: [] },
  ),
  [`user(id: @owner) { topics(${only('@topic')}) { title } comments(${only('@reply')}) { content } likes(${only('@like')}) { user { name } } }`]:
    everyone({
      topics: [{ title: 'Ask' }],
      comments: [{ content: 'Answer' }],
      likes: [{ user: owner }],
    }),
  'users(query: "ÉMILE") { name }': everyone([{ name: 'Émile Laurent' }]),
  'users(first: 1, offset: 2) { name }': everyone([{ name: 'Mei Tanaka' }]),
  'usersConnection(where: { email: { startsWith: "owner@" } }) { totalCount }': secret(
    { totalCount: 1 },
    { totalCount: 0 },
  ),

  [`getAllBlogs(${only('@draft')}) { title }`]: secret([{ title: 'Draft' }], []),
  'getBlogPost(id: @post) { title content body excerpt published publishedDate author { name } }':
    everyone({ ...published, author: owner }),
  'getBlogPost(id: @draft) { publishedDate comments { text author { name } post { title } } commentsConnection { totalCount } }':
    secret(
      {
        publishedDate: null,
        comments: [{ text: 'Note', author: owner, post: { title: 'Draft' } }],
        commentsConnection: { totalCount: 1 },
      },
      null,
    ),
  'posts(query: "PINHOLE") { title }': everyone([{ title: 'Keeping moss damp in winter' }]),
  [`postsConnection(${only('@draft')}) { totalCount }`]: secret(
    { totalCount: 1 },
    { totalCount: 0 },
  ),

  'topic(id: @topic) { title content user { name } likes { id } replies { user { name } replies { id } post { __typename } likes { post { __typename } } } }':
    everyone({
      title: 'Ask',
      content: 'Why?',
      user: owner,
      likes: [],
      replies: [
        {
          user: owner,
          replies: [],
          post: { __typename: 'Topic' },
          likes: [{ post: { __typename: 'Reply' } }],
        },
      ],
    }),
  'topics(first: 1) { title }': everyone([{ title: 'Coir or sphagnum?' }]),
  'topicsConnection(first: 1) { nodes { id } }': everyone({ nodes: [{ id: '1' }] }),

  'cat(id: @cat) { name age weight breed location { name } }': everyone({
    ...cat,
    location: { name: 'Barn' },
  }),
  'cat(id: 0) { id }': everyone('NOT_FOUND'),
  'location(id: @location) { cats { name } catsConnection { totalCount } catsAggregate { avg { age } } }':
    everyone({
      cats: [{ name: 'Fig' }],
      catsConnection: { totalCount: 1 },
      catsAggregate: { avg: { age: 2 } },
    }),
  'location(id: "abc") { id }': everyone('NOT_FOUND'),
  'getLocations(first: 1, offset: 1) { name }': everyone([{ name: 'The Old Dairy' }]),
  'locationsConnection(where: { cats: { some: { name: { eq: "Miso" } } } }) { nodes { id } }':
    everyone({ nodes: [{ id: '2' }] }),
  'catsConnection(orderBy: { weight: DESC }, where: { location: { id: { eq: 1 } } }, first: 1) { edges { node { name } } }':
    everyone({ edges: [{ node: { name: 'Juniper' } }] }),
  'catsAggregate(where: { location: { id: { eq: 2 } } }) { count avg { age } }': everyone({
    count: 2,
    avg: { age: 2 },
  }),

  'getAll(first: 1) { id pizza_name price ingredients }': everyone([
    {
      id: 1,
      pizza_name: 'Margherita',
      price: '10$',
      ingredients: ['tomato', 'mozzarella', 'basil'],
    },
  ]),
  'pizzasConnection(where: { ingredients: { has: "garlic" } }) { totalCount }': everyone({
    totalCount: 1,
  }),
};

export const mutations = {
  'signup(username: "Admin", password: "long enough")': everyone('CONFLICT'),
  'login(username: "owner", password: "not the one")': everyone('UNAUTHENTICATED'),

  'createUser(name: "New", dateOfBirth: "2000-01-31") { name privacy dateOfBirth }': adminOnly({
    name: 'New',
    privacy: 'Private',
    dateOfBirth: '2000-01-31',
  }),
  'createUser(name: "New", email: "Ada@example.com") { id }': adminOnly('CONFLICT'),
  'addUser(id: "900", name: "Far", langId: "cy") { id langId }': adminOnly({
    id: '900',
    langId: 'cy',
  }),
  'addUser(id: "1", name: "Far") { id }': adminOnly('CONFLICT'),
  'updateUser(id: @owner, age: 30) { name age }': ownerAndAdmin({ ...owner, age: 30 }),
  'deleteUser(id: @stranger) { name }': adminOnly({ name: 'Stranger' }),

  'addBlogPost(title: "T", content: "C") { published publishedDate author { name } }': asThemselves(
    (name) => ({ published: true, publishedDate: instant, author: { name } }),
  ),
  'updateBlogPost(id: @post, title: "New") { title content }': ownerAndAdmin({
    title: 'New',
    content: 'Words',
  }),
  'updateBlogPost(id: @draft, published: true) { publishedDate }': ownerAndAdmin(
    { publishedDate: instant },
    'NOT_FOUND',
  ),
  'deleteBlogPost(id: @post) { title }': ownerAndAdmin({ title: 'Out' }),
  'addComment(postId: @post, text: "Hi") { author { name } }': asThemselves((name) => ({
    author: { name },
  })),
  'addComment(postId: @draft, text: "Hi") { text }': ownerAndAdmin({ text: 'Hi' }, 'NOT_FOUND'),

  'createTopic(title: "T", content: "C") { user { name } }': asThemselves((name) => ({
    user: { name },
  })),
  'createReply(post: { replyId: @reply }, content: "C") { post { __typename } }': members({
    post: { __typename: 'Reply' },
  }),
  'createReply(post: { topicId: 0 }, content: "C") { id }': members('NOT_FOUND'),
  'like(post: { replyId: @reply }) { user { name } }': [
    'UNAUTHENTICATED',
    'CONFLICT',
    { user: { name: 'other' } },
    { user: { name: 'admin' } },
  ],

  'addLocation(input: { name: "Shed" }) { name }': members({ name: 'Shed' }),
  'addLocation { id }': members('BAD_USER_INPUT'),
  'addCat(locationId: @location, input: { name: "Tom" }) { age location { name } }': members({
    age: null,
    location: { name: 'Barn' },
  }),
  'addCat(locationId: 0, input: { name: "Tom" }) { id }': members('NOT_FOUND'),
  'updateCat(id: @cat, input: { age: null, locationId: null }) { name age location { id } }':
    members({ name: 'Fig', age: null, location: null }),
  'deleteCat(id: @cat) { name }': members({ name: 'Fig' }),
  'createNewPizza(pizza_name: "P", ingredients: ["a", null]) { price ingredients }': members({
    price: null,
    ingredients: ['a', null],
  }),
};

/** How each `@name` is made: the stranger by the admin, and the rest by the owner. */
export const rows = {
  post: 'addBlogPost(title: "Out", content: "Words")',
  draft: 'addBlogPost(title: "Draft", content: "Words", published: false)',
  comment: 'addComment(postId: @draft, text: "Note")',
  topic: 'createTopic(title: "Ask", content: "Why?")',
  reply: 'createReply(post: { topicId: @topic }, content: "Answer")',
  like: 'like(post: { replyId: @reply })',
  location: 'addLocation(input: { name: "Barn" })',
  cat: 'addCat(locationId: @location, input: { name: "Fig", age: 2, weight: 3.5, breed: "Manx" })',
  stranger: 'createUser(name: "Stranger")',
};
