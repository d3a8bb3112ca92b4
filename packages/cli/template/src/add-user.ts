// Prints the token of a new user: npm run add-user NAME [admin]
import { openStore } from 'mosspole/data';
import { startOrExit } from 'mosspole/server';
import { addUser } from './accounts/tokens.js';
import { storeOptions } from './store.js';

const [name, role = 'member'] = process.argv.slice(2);
if (!name || (role !== 'member' && role !== 'admin')) {
  console.error('Usage: npm run add-user NAME [admin]');
  process.exit(2);
}

await startOrExit(async () => {
  const store = await openStore(storeOptions());
  console.log(await addUser(store, name, role).finally(() => store.close()));
});
