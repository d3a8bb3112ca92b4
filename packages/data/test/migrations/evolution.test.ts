import fc from 'fast-check';
import { z } from 'zod';
import { readCatalog } from '../../src/migrations/catalog/read.js';
import { createTables, newMigration } from '../../src/migrations/index.js';
import { resolveModels } from '../../src/model/describe.js';
import { decimal, ref } from '../../src/model/markers.js';
import { model } from '../../src/model/model.js';
import { engines } from '../support/services.js';
import { workbench } from './workbench.js';

const NAMES = ['Ant', 'Bee', 'Cow'];
const TYPES = [
  z.string(),
  z.string().max(9),
  z.string().max(300),
  z.int32(),
  z.int64(),
  decimal(8, 2),
  z.uuid(),
  z.enum(['a']),
];
const FIELDS = ['p', 'q', 'xId', 'yId'];

const maybe = (arbitrary) => fc.option(arbitrary, { freq: 4, nil: undefined });
const plain = maybe(fc.record({ type: fc.constantFrom(...TYPES), nullable: fc.boolean() }));
const link = maybe(
  fc.record({
    target: fc.constantFrom(...NAMES),
    onDelete: fc.constantFrom('restrict', 'cascade'),
    nullable: fc.boolean(),
  }),
);
const lists = fc.array(fc.shuffledSubarray(FIELDS, { minLength: 1, maxLength: 2 }), {
  maxLength: 2,
});
const table = fc.record({
  p: plain,
  q: plain,
  xId: link,
  yId: link,
  unique: lists,
  indexes: lists,
  oneOf: fc.boolean(),
});
const design = fc.record(Object.fromEntries(NAMES.map((name) => [name, maybe(table)])));

function modelsOf(tables) {
  const models = {};
  for (const [name, spec] of Object.entries(tables).filter(([, spec]) => spec)) {
    const fields = {};
    for (const field of FIELDS) {
      const { type, target, onDelete, nullable } = spec[field] ?? {};
      const schema = type ?? (tables[target] && ref(() => models[target], { onDelete }));
      if (schema) fields[field] = nullable ? schema.nullable() : schema;
    }
    const present = (all) => all.filter((names) => names.every((field) => fields[field]));
    const either =
      spec.oneOf && ['xId', 'yId'].every((field) => fields[field] && spec[field].nullable);
    const oneOf = either ? { subject: ['xId', 'yId'] } : {};
    models[name] = model(name, {
      fields,
      unique: present(spec.unique),
      indexes: present(spec.indexes),
      oneOf,
    });
  }
  return Object.values(models);
}

/** What a database holds, without the orders and generated names that depend on its history. */
async function shapeOf(db) {
  const sorted = (list) => list.map((item) => JSON.stringify(item)).sort();
  const tables = (await readCatalog(db)).filter(({ name }) => !name.startsWith('mosspole_'));
  return tables.map(({ name, columns, indexes, foreignKeys, checks }) => ({
    name,
    columns: sorted(columns),
    indexes: sorted(indexes.filter(({ kind }) => kind !== 'key')),
    foreignKeys: sorted(foreignKeys.map((key) => ({ ...key, name: '' }))),
    checks: sorted(checks),
  }));
}

test.each(engines)(
  'on %s, any series of migrations ends in the tables of its last models',
  async (engine) => {
    const series = fc.array(design, { minLength: 4, maxLength: 4 });
    for (const designs of fc.sample(series, { seed: 7, numRuns: 4 })) {
      const [migrated, direct] = [await workbench(engine), await workbench(engine)];
      for (const tables of designs)
        await migrated.evolve(modelsOf(tables), { allowDataLoss: true, empty: true });
      const models = resolveModels(modelsOf(designs.at(-1)));
      await createTables(direct.db, models);
      expect(await shapeOf(migrated.db)).toEqual(await shapeOf(direct.db));
      expect(
        newMigration({ name: 'again', models, migrations: migrated.migrations }),
      ).toBeUndefined();
      await Promise.all([migrated.db.close(), direct.db.close()]);
    }
  },
);
