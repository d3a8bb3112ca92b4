import type { Files } from '../project/write-files.js';

/** The files that only an app with a table of users has. */
export const USER_FILES = [
  'src/accounts/models.ts',
  'src/accounts/tokens.ts',
  'src/add-user.ts',
  'src/migrations/0001_initial.ts',
];

/** What an app without that table has in place of the template's files. */
export const WITHOUT_USERS: Files = {
  'src/accounts/index.ts': `import './schema.js';

export const models = [];
`,
  'src/accounts/schema.ts': `import { builder } from '../builder.js';

builder.queryField('viewerId', (t) =>
  t.id({
    nullable: true,
    description: 'The id of whoever is signed in, if anyone is.',
    resolve: (_root, _args, { viewer }) => viewer.id,
  }),
);
`,
  'src/main.ts': `import { openStore } from 'mosspole/data';
import { serve, startOrExit } from 'mosspole/server';

await startOrExit(async () => {
  // The schema is built as it is imported: here, a fault in it is reported like any other.
  const { schema } = await import('./index.js');
  const { storeOptions } = await import('./store.js');
  const store = await openStore(storeOptions());
  // Everyone is anonymous until the option \`authenticate\` asks your identity provider.
  await serve({ schema, store });
});
`,
  'src/migrations/index.ts': `// \`mosspole migrate new\` rewrites this file.
export default {};
`,
  'test/accounts.test.ts': `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createTestApi } from 'mosspole/testing';
import { models, schema } from '../src/index.js';

test('the viewer reaches a resolver', async (t) => {
  const api = await createTestApi({ schema, models });
  t.after(() => api.close());
  const { data } = await api.run('{ viewerId }', { viewer: { id: 'ada' } });
  assert.deepEqual(data, { viewerId: 'ada' });
});
`,
};
