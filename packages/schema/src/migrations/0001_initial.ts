import { migration } from 'mosspole/data';

export default migration([
  {
    createTable: 'user',
    columns: {
      id: { type: 'int32', counter: true },
      name: { type: 'text', maxLength: 100 },
      username: { type: 'text', maxLength: 64, nullable: true },
      avatar_link: { type: 'text', maxLength: 2000, nullable: true },
      privacy: { type: 'enum', values: ['Public', 'Private'] },
      email: { type: 'text', maxLength: 254, nullable: true },
      age: { type: 'int32', nullable: true },
      address: { type: 'text', maxLength: 500, nullable: true },
      date_of_birth: { type: 'date', nullable: true },
      location: { type: 'text', maxLength: 200, nullable: true },
      lang_id: { type: 'text', maxLength: 35, nullable: true },
      role: { type: 'enum', values: ['member', 'admin'] },
    },
    key: ['id'],
    unique: [['username'], ['email']],
  },
  {
    createTable: 'credential',
    columns: {
      login: { type: 'text', maxLength: 255 },
      password_hash: { type: 'text' },
      user_id: { type: 'int32' },
    },
    key: ['login'],
    references: {
      user_id: { table: 'user', column: 'id', onDelete: 'cascade' },
    },
    indexes: [['user_id']],
  },
  {
    createTable: 'token',
    columns: {
      hash: { type: 'text', maxLength: 43 },
      expires_at: { type: 'instant' },
      user_id: { type: 'int32' },
    },
    key: ['hash'],
    references: {
      user_id: { table: 'user', column: 'id', onDelete: 'cascade' },
    },
    indexes: [['user_id']],
  },
  {
    createTable: 'post',
    columns: {
      id: { type: 'int32', counter: true },
      title: { type: 'text', maxLength: 200 },
      content: { type: 'text', maxLength: 100000 },
      published: { type: 'boolean' },
      published_date: { type: 'instant', nullable: true },
      author_id: { type: 'int32' },
    },
    key: ['id'],
    references: {
      author_id: { table: 'user', column: 'id', onDelete: 'cascade' },
    },
    indexes: [['published_date'], ['author_id', 'id']],
  },
  {
    createTable: 'comment',
    columns: {
      id: { type: 'int32', counter: true },
      text: { type: 'text', maxLength: 10000 },
      post_id: { type: 'int32' },
      author_id: { type: 'int32' },
    },
    key: ['id'],
    references: {
      post_id: { table: 'post', column: 'id', onDelete: 'cascade' },
      author_id: { table: 'user', column: 'id', onDelete: 'cascade' },
    },
    indexes: [
      ['post_id', 'id'],
      ['author_id', 'id'],
    ],
  },
  {
    createTable: 'topic',
    columns: {
      id: { type: 'int32', counter: true },
      title: { type: 'text', maxLength: 200 },
      content: { type: 'text', maxLength: 20000 },
      user_id: { type: 'int32' },
    },
    key: ['id'],
    references: {
      user_id: { table: 'user', column: 'id', onDelete: 'cascade' },
    },
    indexes: [['user_id', 'id']],
  },
  {
    createTable: 'reply',
    columns: {
      id: { type: 'int32', counter: true },
      content: { type: 'text', maxLength: 20000 },
      user_id: { type: 'int32' },
      topic_id: { type: 'int32', nullable: true },
      reply_id: { type: 'int32', nullable: true },
    },
    key: ['id'],
    references: {
      user_id: { table: 'user', column: 'id', onDelete: 'cascade' },
      topic_id: { table: 'topic', column: 'id', onDelete: 'cascade' },
      reply_id: { table: 'reply', column: 'id', onDelete: 'cascade' },
    },
    indexes: [
      ['user_id', 'id'],
      ['topic_id', 'id'],
      ['reply_id', 'id'],
    ],
    oneOf: { post: ['topic_id', 'reply_id'] },
  },
  {
    createTable: 'like',
    columns: {
      id: { type: 'int32', counter: true },
      user_id: { type: 'int32' },
      topic_id: { type: 'int32', nullable: true },
      reply_id: { type: 'int32', nullable: true },
    },
    key: ['id'],
    references: {
      user_id: { table: 'user', column: 'id', onDelete: 'cascade' },
      topic_id: { table: 'topic', column: 'id', onDelete: 'cascade' },
      reply_id: { table: 'reply', column: 'id', onDelete: 'cascade' },
    },
    unique: [
      ['user_id', 'topic_id'],
      ['user_id', 'reply_id'],
    ],
    indexes: [
      ['topic_id', 'id'],
      ['reply_id', 'id'],
    ],
    oneOf: { post: ['topic_id', 'reply_id'] },
  },
  {
    createTable: 'pizza',
    columns: {
      id: { type: 'int32', counter: true },
      pizza_name: { type: 'text', maxLength: 200, nullable: true },
      price: { type: 'text', maxLength: 50, nullable: true },
      ingredients: { type: 'list', maxLength: 200, of: 'text', nullable: true },
    },
    key: ['id'],
  },
  {
    createTable: 'location',
    columns: {
      id: { type: 'int32', counter: true },
      name: { type: 'text', maxLength: 100 },
    },
    key: ['id'],
  },
  {
    createTable: 'cat',
    columns: {
      id: { type: 'int32', counter: true },
      name: { type: 'text', maxLength: 100 },
      age: { type: 'int32', nullable: true },
      weight: { type: 'float', nullable: true },
      breed: { type: 'text', maxLength: 100, nullable: true },
      location_id: { type: 'int32', nullable: true },
    },
    key: ['id'],
    references: {
      location_id: { table: 'location', column: 'id', onDelete: 'setNull' },
    },
    indexes: [['location_id', 'id']],
  },
]);
