import { openStore } from 'mosspole/data';
import { serve, startOrExit } from 'mosspole/server';
import { authenticate } from './accounts/tokens.js';
import { schema } from './index.js';
import { storeOptions } from './store.js';

await startOrExit(async () => {
  const store = await openStore(storeOptions());
  await serve({
    schema,
    store,
    authenticate,
    examples: [{ title: 'Me', query: '{\n  me {\n    name\n  }\n}\n' }],
    notes: { 'Sign in': 'run "npm run add-user Ada", and send "Authorization: Bearer TOKEN"' },
  });
});
