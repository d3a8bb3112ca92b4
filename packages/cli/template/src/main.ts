import { openStore } from 'mosspole/data';
import { serve, startOrExit } from 'mosspole/server';
import { authenticate } from './accounts/tokens.js';

await startOrExit(async () => {
  // The schema is built as it is imported: here, a fault in it is reported like any other.
  const { schema } = await import('./index.js');
  const { storeOptions } = await import('./store.js');
  const store = await openStore(storeOptions());
  await serve({
    schema,
    store,
    authenticate,
    examples: [{ title: 'Me', query: '{\n  me {\n    name\n  }\n}\n' }],
    notes: { 'Sign in': 'run "npm run add-user Ada", and send "Authorization: Bearer TOKEN"' },
  });
});
