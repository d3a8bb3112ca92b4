import { runInThisContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { z } from 'zod';
import { modelsAhead, newMigration } from '../../src/migrations/index.js';
import { migration } from '../../src/migrations/public.js';
import { resolveModels } from '../../src/model/describe.js';
import { decimal, ref } from '../../src/model/markers.js';
import { model } from '../../src/model/model.js';

const name = z.string().max(40);
const cat = (fields, options = {}) => model('Cat', { fields, ...options });
const first = (models) => newMigration({ name: 'initial', models: resolveModels(models) });
const next = (before, after, options = {}) =>
  newMigration({
    name: 'Next step',
    models: resolveModels(after),
    migrations: { '0001_initial': migration(first(before).steps) },
    ...options,
  });

test('a migration is readable source, listed in an index', () => {
  const Cat = cat({ name });
  const Toy = model('Toy', { fields: { catId: ref(Cat, { onDelete: 'cascade' }) } });
  expect(next([cat({ title: name })], [Toy], { renames: ['Cat.title=name'] }).files).toEqual({
    '0002_next_step.ts': `import { migration } from 'mosspole/data';

export default migration([
  { renameColumn: 'title', table: 'cat', to: 'name' },
  {
    createTable: 'toy',
    columns: {
      id: { type: 'int32', counter: true },
      cat_id: { type: 'int32' },
    },
    key: ['id'],
    references: {
      cat_id: { table: 'cat', column: 'id', onDelete: 'cascade' },
    },
    indexes: [['cat_id', 'id']],
  },
]);
`,
    'index.ts': `// \`mosspole migrate new\` rewrites this file.
import m0001_initial from './0001_initial.js';
import m0002_next_step from './0002_next_step.js';

export default {
  '0001_initial': m0001_initial,
  '0002_next_step': m0002_next_step,
};
`,
  });
});

test('names and values stay text in the source', () => {
  const odd = `a'"\\\n*/\u2028\${b}`;
  const after = cat(
    { motto: z.string().default(odd), big: z.int64().default(5n), other: name },
    { columns: { other: '__proto__' } },
  );
  const made = next([cat({ name }, { columns: { name: odd } })], [after], { allowDataLoss: true });
  const { code } = transformSync(made.files['0002_next_step.ts'], { loader: 'ts', format: 'cjs' });
  const module = { exports: {} };
  runInThisContext(`(module, require) => { ${code} }`)(module, () => ({ migration }));
  expect(module.exports.default.steps).toEqual(made.steps);
});

test('there is nothing to write for a change that storage does not see', () => {
  const before = cat({ name, mood: z.enum(['a', 'b']) });
  expect(
    next([before], [cat({ mood: z.enum(['b', 'a']), name: name.min(1).default('x') })]),
  ).toBeUndefined();
});

test.each([
  [
    'a column',
    [cat({ name })],
    [cat({ title: name })],
    'the values of cat.name. To rename and keep the data, add --rename cat.name=title.',
  ],
  [
    'a table',
    [cat({ name })],
    [model('Pet', { fields: { name } })],
    'the rows of cat. To rename and keep the data, add --rename cat=pet.',
  ],
  [
    'values of another type',
    [cat({ name })],
    [cat({ name: z.boolean() })],
    'the values of cat.name',
  ],
  ['digits', [cat({ v: z.number() })], [cat({ v: decimal(4, 1) })], 'the digits of cat.v'],
])('losing %s needs the flag', (_, before, after, loss) => {
  expect(() => next(before, after)).toThrow(`would lose ${loss}`);
  expect(next(before, after, { allowDataLoss: true }).files['0002_next_step.ts']).toContain(
    '// Loses the',
  );
});

test('the table of a model in another source is kept', () => {
  const elsewhere = resolveModels([cat({ name })]);
  expect(next([cat({ name })], [], { elsewhere })).toBeUndefined();
  expect(
    next([model('Dog', { fields: {} })], [model('Dog', { fields: {} })], { elsewhere }),
  ).toBeUndefined();
});

test('an adopted table is never dropped', () => {
  expect(next([cat({ name }, { adopted: true })], [], { allowDataLoss: true })).toBeUndefined();
});

test.each([
  ['cat', 'expected OLD=NEW'],
  ['cat.nane=title', 'cat had no column "nane". Did you mean "name"?'],
  ['cat.name=titel', 'has no column "titel". Did you mean "title"?'],
  ['name=title', 'is a column. Name its table too, as in cat.name=title.'],
  ['dog=cat', 'the migrations have no table "dog"'],
])('the rename %s is refused', (rename, reason) => {
  expect(() => next([cat({ name })], [cat({ title: name })], { renames: [rename] })).toThrow(
    reason,
  );
});

test('what one of the engines could not hold is refused', () => {
  expect(() => first([cat({ url: z.string().max(2000) }, { unique: ['url'] })])).toThrow(
    'the index on cat(url) spans 2000 characters, and MySQL indexes at most 768',
  );
  expect(() => first([cat({}, { table: 'x'.repeat(64) })])).toThrow("PostgreSQL's 63 bytes");
});

test.each([
  [
    { dropColumn: 'nane', table: 'cat' },
    ' (dropColumn cat.nane): there is no "nane". Did you mean "name"?',
  ],
  [{ dropColumn: 'id', table: 'cat' }, ' (dropColumn cat.id): the key, an index'],
  [{ dropTable: 'cats' }, ' (dropTable cats): there is no table "cats". Did you mean "cat"?'],
  [
    { addColumn: 'a', table: 'cat', as: { type: 'varchar' } },
    ' (addColumn cat.a): cat.a: "varchar" is not a type',
  ],
  [
    { alterColumn: 'name', table: 'cat', as: { type: 'date' } },
    ' (alterColumn cat.name): text(40) cannot become date',
  ],
  [{ truncate: 'cat' }, ': { truncate } is not a step'],
])('the edited step %j is refused with its place', (step, reason) => {
  const migrations = {
    '0001_a': migration(first([cat({ name })]).steps),
    '0002_b': migration([step]),
  };
  expect(() => modelsAhead([], migrations)).toThrow(`Migration 0002_b, step 1${reason}`);
});
