import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { z } from 'zod';
import { anyone, jsonFile, model, openStore } from 'mosspole/data';
import { afterwards, failureOf, kept } from '../drivers/lifecycle';
import { scratchFolder } from '../support/services';

const Pizza = model('Pizza', {
  fields: { name: z.string(), sold: z.int64().default(0n), note: z.string().nullable() },
  access: { read: anyone, write: anyone },
});

function fileWith(content?) {
  const folder = scratchFolder();
  afterwards(folder.remove);
  const path = join(folder.path, 'pizzas.json');
  if (content !== undefined) writeFileSync(path, content);
  const open = async (at = path) => {
    const store = await kept(
      openStore({ models: [], database: 'memory:', sources: [[Pizza, jsonFile(at)]] }),
    );
    return { store, pizzas: store.session().repo(Pizza) };
  };
  return { path, folder: folder.path, open, items: () => JSON.parse(readFileSync(path, 'utf8')) };
}

test('makes the file at the first write, and keeps every one of many at once', async () => {
  const { path, folder, open } = fileWith();
  const { pizzas } = await open();
  expect([await pizzas.count(), existsSync(path)]).toEqual([0, false]);
  await Promise.all(Array.from({ length: 20 }, (_, index) => pizzas.create({ name: `${index}` })));
  expect(await (await open()).pizzas.count()).toBe(20);
  expect(readdirSync(folder)).toEqual(['pizzas.json']);
});

const CORRUPT = [
  ['', 'the file is empty'],
  ['[\n{"id": 1, "name": "a"},\n{"id": 2, "na', 'line 3: the file ends before its JSON does'],
  ['[\n{"id": 1, "name": "a"},\n]', 'line 3: this is not valid JSON'],
  ['[{"id": 1, "name": "a"}]\n[]', 'line 2: there is more after'],
  ['{"pizzas": []}', 'expected an array of objects'],
  ['[\n\n7]', 'line 3: expected an object'],
  ['[{"id": 1}]', 'lacks "name"'],
  ['[{"id": 1, "name": 5}]', '"name": Expected text'],
  ['[{"id": 1, "name": "a", "Note": "b"}]', '"Note" must be spelt "note"'],
  [
    '[{"id": 1, "name": "a"},\n{"id": 1, "name": "b"}]',
    'line 2: the object on line 1 has the same id',
  ],
];

test.each(CORRUPT)('does not start on %j, and leaves it as it is', async (content, reason) => {
  const { path, open } = fileWith(content);
  const { name, message } = await failureOf(open());
  expect([name, message]).toEqual(['SetupError', expect.stringContaining(reason)]);
  expect(message).toContain(path);
  expect(readFileSync(path, 'utf8')).toBe(content);
});

test('never overwrites a file that is broken while in use, and goes on once it is mended', async () => {
  const { path, open } = fileWith('[]');
  const { store, pizzas } = await open();
  for (const [content, reason] of CORRUPT) {
    writeFileSync(path, content);
    for (const error of await Promise.all(
      [pizzas.create({ name: 'x' }), pizzas.count(), store.ping()].map(failureOf),
    )) {
      expect([error.code, error.cause.message]).toEqual([
        'UNAVAILABLE',
        expect.stringContaining(reason),
      ]);
    }
    expect(readFileSync(path, 'utf8')).toBe(content);
  }
  writeFileSync(path, '[{"id": 4, "name": "a"}]');
  expect((await pizzas.create({ name: 'x' })).id).toBe(5);
});

test("sees a person's edit, and keeps the keys and digits that they wrote", async () => {
  const { path, open, items } = fileWith('[]');
  const { pizzas } = await open();
  writeFileSync(path, '[{"id": 7, "name": "Diavola", "sold": 9007199254740993, "mine": [1]}]');
  await pizzas.update(7, { note: 'hot' });
  expect(items()).toEqual([
    { id: 7, name: 'Diavola', sold: '9007199254740993', note: 'hot', mine: [1] },
  ]);
});

test('drops a write rather than an edit that was saved meanwhile', async () => {
  const { path, open, items } = fileWith('[]');
  const { store } = await open();
  const writing = store.session().transaction(async (session) => {
    await session.repo(Pizza).create({ name: 'ours' });
    writeFileSync(path, '[{"id": 1, "name": "theirs"}]');
  });
  await expect(writing).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  expect(items()).toEqual([{ id: 1, name: 'theirs' }]);
});

test("writes through a link, and keeps the file's permissions", async () => {
  const { path, folder, open, items } = fileWith('[]');
  const link = join(folder, 'link.json');
  symlinkSync(path, link);
  chmodSync(path, 0o660);
  await (await open(link)).pizzas.create({ name: 'a' });
  expect([lstatSync(link).isSymbolicLink(), statSync(path).mode & 0o777, items().length]).toEqual([
    true,
    0o660,
    1,
  ]);
});

test.each([
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', false],
  ['windows-1252', false],
])('reads %s (marked: %s), and saves UTF-8', async (encoding, addBOM) => {
  const { open, items } = fileWith(
    iconv.encode('[\r\n{"id": 1, "name": "Crème “9 €”"}\r\n]', encoding, { addBOM }),
  );
  await (await open()).pizzas.create({ name: '🍕' });
  expect(items().map(({ name }) => name)).toEqual(['Crème “9 €”', '🍕']);
});
