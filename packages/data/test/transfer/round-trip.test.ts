import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { z } from 'zod';
import { decimal, model } from 'mosspole/data';
import { engines } from '../support/services';
import { emptyStore } from './files';

const Sample = model('Sample', {
  fields: {
    shelf: z.int32(),
    slot: z.int64(),
    text: z.string().nullable(),
    required: z.string().default('none'),
    float: z.number().nullable(),
    price: decimal(30, 3).nullable(),
    flag: z.boolean().nullable(),
    grade: z.enum(['A', 'a', 'NULL']).nullable(),
    day: z.iso.date().nullable(),
    at: z.iso.datetime().nullable(),
    uuid: z.uuid().nullable(),
    json: z.json().nullable(),
    words: z.array(z.string().nullable()).nullable(),
    counts: z.array(z.int64()).nullable(),
  },
  key: ['shelf', 'slot'],
});

const signs = [...`=+-@'", ;\t\r\n\\a＝é🐈\ufeff\u00a0\u2028`, 'NULL', '\\N'];
const text = fc.string({ unit: fc.constantFrom(...signs), maxLength: 4 });
const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const optional = {
  text,
  float: fc.double({ noNaN: true, noDefaultInfinity: true, min: -1e300, max: 1e300 }),
  price: fc.oneof(int64, fc.nat(999)).map((whole) => `${whole}.125`),
  flag: fc.boolean(),
  grade: fc.constantFrom('A', 'a', 'NULL'),
  day: fc.constantFrom('0001-01-01', '2024-02-29'),
  at: fc.constantFrom('2026-02-28T09:30:00.000Z', '1969-12-31T23:59:59.999999Z'),
  uuid: fc.uuid({ version: 4 }),
  json: fc.oneof(
    text,
    fc.constantFrom(-1, 0.12345678901234568, false, {}, [[null]]),
    fc.record({ a: text }),
  ),
  words: fc.array(fc.option(text), { maxLength: 2 }),
  counts: fc.array(int64, { maxLength: 2 }),
};
const values = fc.record({
  required: text,
  ...Object.fromEntries(Object.entries(optional).map(([name, value]) => [name, fc.option(value)])),
});
const rows = fc
  .sample(values, { seed: 5, numRuns: 1100 })
  .map((row, index) => ({ ...row, shelf: index % 3, slot: 2n ** 62n + BigInt(index) }));

describe.each(['json', 'jsonl', 'csv'])('an export as %s', (format) => {
  test('imports unchanged, from each engine into the next', async () => {
    let from = await emptyStore('memory', [Sample]);
    await from.repo(Sample).createMany(rows);
    const expected = await from.repo(Sample).findMany();
    for (const engine of [...engines, 'memory']) {
      const to = await emptyStore(engine, [Sample]);
      await to.load(Sample, await from.dump(Sample, format));
      expect(await to.repo(Sample).findMany()).toEqual(expected);
      from = to;
    }
  });

  test('imports again when it has no rows', async () => {
    const { load, dump } = await emptyStore('memory', [Sample]);
    expect(await load(Sample, await dump(Sample, format), { format })).toEqual([0]);
  });
});

test('no text in CSV starts as a formula does, and numbers stay numbers', async () => {
  const { repo, dump } = await emptyStore('memory', [Sample]);
  await repo(Sample).createMany([...rows, { shelf: -1, slot: -2n, text: '=1+1', required: "'=1" }]);
  const records = parse(await dump(Sample, 'csv'), { columns: true });
  expect(records[0]).toMatchObject({ shelf: '-1', slot: '-2', text: "'=1+1", required: "''=1" });
  const cells = records.flatMap(({ text, required, words }) => [text, required, words]);
  expect(cells.filter((cell) => /^([\t\r]|\s*[=+\-@＝])/.test(cell))).toEqual([]);
});
