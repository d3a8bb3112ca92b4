import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../packages/data/test/support/services';
import { killServers, startServer } from './support/server';

const folder = scratchFolder();
const PIZZA_FILE = join(folder.path, 'menu.json');
const env = { DATA_DIR: folder.path, PIZZA_FILE, RATE_LIMIT: '0', LOG_LEVEL: 'error' };

afterAll(async () => {
  await killServers();
  folder.remove();
});

test('every acknowledged write survives kill -9, in SQLite and in the JSON file', async () => {
  const writes = {
    places: 'mutation ($n: String!) { row: addLocation(input: { name: $n }) { id name } }',
    pizzas:
      'mutation ($n: String!) { row: createNewPizza(pizza_name: $n) { id name: pizza_name } }',
  };
  const acknowledged = { places: [], pizzas: [] };
  let server = await startServer(env);
  const token = await server.logIn();
  let serial = 0;

  for (const goal of [15, 40]) {
    // The kill falls among eight writes that are under way.
    async function write(turn) {
      for (;;) {
        const kind = turn++ % 2 ? 'places' : 'pizzas';
        const response = await server
          .query(writes[kind], { n: `Row ${serial++}` }, token)
          .catch(() => null);
        if (!response) return;
        expect(response.errors).toBeUndefined();
        acknowledged[kind].push(response.data.row);
        if (Object.values(acknowledged).every(({ length }) => length >= goal))
          server.child.kill('SIGKILL');
      }
    }
    await Promise.all(Array.from({ length: 8 }, (_, index) => write(index)));
    expect(await server.exited).toBe('SIGKILL');
    expect(JSON.parse(readFileSync(PIZZA_FILE, 'utf8')).length).toBeGreaterThanOrEqual(goal);

    server = await startServer(env);
    const { data } = await server.query(
      '{ places: getLocations { id name } pizzas: getAll { id name: pizza_name } }',
    );
    expect(data.places).toEqual(expect.arrayContaining(acknowledged.places));
    expect(data.pizzas).toEqual(expect.arrayContaining(acknowledged.pizzas));
  }
});
