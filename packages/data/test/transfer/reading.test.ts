import iconv from 'iconv-lite';
import { z } from 'zod';
import { decimal, model } from 'mosspole/data';
import { emptyStore } from './files';

const Dish = model('Dish', {
  fields: {
    name: z.string(),
    unitPrice: decimal(20, 3).nullable(),
    note: z.string().nullable(),
    hot: z.boolean().default(false),
    sold: z.int64().nullable(),
    madeAt: z.iso.datetime().nullable(),
  },
});

async function rowsOf(content, options?) {
  const { load, repo } = await emptyStore('memory', [Dish]);
  await load(Dish, content, options);
  return repo(Dish).findMany();
}
const faultsOf = async (content) => (await emptyStore('memory', [Dish])).faults(Dish, content);

const CSV = 'name,unitPrice,note,hot\nCrème €,2.5,,true\nSoup,1200,thin,false\n';
const ITEMS = [
  { name: 'Crème €', unitPrice: 2.5, hot: true },
  { Name: 'Soup', unit_price: '1200', note: 'thin' },
];

test.each([
  ['plain', CSV],
  ['a byte-order mark', `\ufeff${CSV}`],
  ['UTF-16 and tabs', iconv.encode(CSV.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
  ['Windows-1252', iconv.encode(CSV, 'windows-1252')],
  [
    'semicolons and decimal commas',
    CSV.replaceAll(',', ';').replace('2.5', '2,5').replace('1200', '1.200,00'),
  ],
  ['CRLF', CSV.replaceAll('\n', '\r\n')],
  ['CR', CSV.replaceAll('\n', '\r')],
  ['another case', CSV.replace('name,unitPrice', 'NAME,Unit Price').replace('true', 'TRUE')],
  ['blank rows', `\n${CSV.replaceAll('\n', '\n\n,,,\n')}`],
  ['a title', `The "Menu,,,\nName\n\n${CSV}`],
  ["Excel's sep line", `sep=;\n${CSV.replaceAll(',', ';')}`],
  ['spaces after commas', CSV.replaceAll(',', ', ')],
  ['empty columns at the end', CSV.replaceAll('\n', ',,\n')],
  ['quotes around everything', CSV.replace(/([^,\n]*)([,\n])/g, '"$1"$2')],
  ['a JSON array', JSON.stringify(ITEMS, null, 2)],
  ['JSON Lines', `${ITEMS.map((item) => JSON.stringify(item)).join('\r\n\r\n')}`],
])('gives the same rows for %s', async (_name, content) => {
  expect(await rowsOf(content)).toEqual([
    { id: 1, name: 'Crème €', unitPrice: '2.500', note: null, hot: true, sold: null, madeAt: null },
    {
      id: 2,
      name: 'Soup',
      unitPrice: '1200.000',
      note: 'thin',
      hot: false,
      sold: null,
      madeAt: null,
    },
  ]);
});

test('tells null from empty text by the quotes', async () => {
  const rows = await rowsOf('name,note\n"a,""b""",""\n"a,""""",\n,NULL');
  expect(rows.map(({ name, note }) => [name, note])).toEqual([
    ['a,"b"', ''],
    ['a,""', null],
    ['', 'NULL'],
  ]);
});

test.each([
  '[{"name": "a", "sold": 9007199254740993, "unitPrice": 12345678901234567.891}]',
  '{"name": "a", "sold": 9007199254740993, "unitPrice": 12345678901234567.891}',
  'name,sold,unitPrice\na,9007199254740993,12345678901234567.891',
])('keeps every digit of %s', async (content) => {
  expect(await rowsOf(content)).toMatchObject([
    { sold: 9007199254740993n, unitPrice: '12345678901234567.891' },
  ]);
});

test('reads an instant as PostgreSQL prints it', async () => {
  expect(await rowsOf('name,madeAt\na,2026-02-28 09:30:00.5+01')).toMatchObject([
    { madeAt: '2026-02-28T08:30:00.500Z' },
  ]);
});

test.each([
  [',', '1234.000'],
  ['.', '1.234'],
])('takes "%s" for the decimal mark when told', async (decimalMark, unitPrice) => {
  expect(await rowsOf('name;unitPrice\na;1.234', { decimalMark })).toMatchObject([{ unitPrice }]);
});

test.each([
  ['4.25', '3.125'],
  ['4,25', '3125.000'],
])('learns the decimal mark from %s in the same column', async (other, unitPrice) => {
  expect((await rowsOf(`name;unitPrice\na;3.125\nb;${other}\n`))[0]).toMatchObject({ unitPrice });
});

test('says what it assumed and passed over', async () => {
  const notes = [];
  await rowsOf(Buffer.from('Menu\nname,cook\né,me', 'latin1'), {
    skipUnknown: true,
    onNote: (note) => notes.push(note),
  });
  expect(notes.join('\n')).toMatch(/Windows-1252.*\n.*above line 2\n.*the column "cook"/);
});

test.each([
  ['', /file:1: expected a header.*the file is empty/],
  ['a,2.5\nb,3', /file:1: expected a header that names fields of Dish/],
  ['name,nte\n', /file:1: "nte" is not a field of Dish. Did you mean "note"\?.*--skip-unknown/],
  ['name,NAME,hot\n', /Two columns name name/],
  ['note\nx', /no column for name/],
  [
    'Menu\nname,hot\n"two\r\nlines",true\n\nb,maybe',
    /file:6: hot: Expected true or false \(found "maybe"\)/,
  ],
  ['name,note\na', /file:2: Expected 2 cells, as in the header, but found 1/],
  ['name,unitPrice\na,2,5', /file:2: Expected 2 cells, as in the header, but found 3/],
  [
    'name,hot\na,x\n"b,true\nc,true',
    /file:2: hot.*\nfile:3: a quote opens in this row and is never closed/,
  ],
  ['name,hot\na,x\n12" pie,true\nc,true', /file:2: hot.*\nfile:3: a quote is out of place/],
  [
    'name;unitPrice\na;1.234',
    /file:2: unitPrice: This may be thousands or a fraction.*--decimal-mark/,
  ],
  ['name,unitPrice\na,"1,234"', /may be thousands or a fraction/],
  ['name,unitPrice\na,0.12345', /at most 17 digits before the point and 3 after/],
  ['name,sold\na,9.0072E+15', /Expected every digit/],
  ['name,sold\na,0x10', /Expected a number/],
  ['name,madeAt\na,01/02/2026', /file:2: madeAt: .*Write it as 2026.*found "01\/02\/2026"/],
  ['[\n{"name": "a"},\n{\n"name": 5\n}\n]', /^file:3: name: /],
  ['[\n{"name": "a"}\n{"name": "b"}]', /file:3: this is not valid JSON: unexpected "\{"/],
  ['{"name": NaN}', /file:1: This is not valid JSON \(Unexpected token 'N'\)/],
  ['[\n{"name": "a"},', /file:2: the file ends before its JSON does/],
  ['{\n"rows": []\n}', /file:1: expected a JSON array, or a whole JSON object on each line/],
  ['{"name": "a", "\\u001b[2J": 1}', /file:1: \?\[2J/],
  [
    iconv.encode('name\nМосква', 'windows-1251'),
    /line 2 is in an encoding that cannot be told.*--encoding/,
  ],
])('names the cause for %j', async (content, message) => {
  expect((await faultsOf(content)).join('\n')).toMatch(message);
});
