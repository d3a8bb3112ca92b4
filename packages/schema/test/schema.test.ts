import { readFileSync } from 'node:fs';
import { isEnumType, isIntrospectionType, isSpecifiedScalarType, parse, validate } from 'graphql';
import { printSdl } from '@mosspole/builder';
import { examples, schema } from '@mosspole/schema';

test('schema.graphql is the printed schema', async () => {
  expect(readFileSync(`${__dirname}/../schema.graphql`, 'utf8')).toBe(await printSdl(schema));
});

test('every type, field, argument and value is described', () => {
  const undescribed = Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type))
    .flatMap((type) => {
      const members = isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {});
      const parts = [type, ...members, ...members.flatMap((member) => member.args ?? [])];
      return parts.filter((part) => !part.description).map((part) => `${type.name} ${part.name}`);
    });
  expect(undescribed).toEqual([]);
});

test('no secret has a field', () => {
  const names = Object.values(schema.getTypeMap()).flatMap((type) => [
    type.name,
    ...Object.keys(type.getFields?.() ?? {}),
  ]);
  expect(names.filter((name) => /password|hash|token|credential|role/i.test(name))).toEqual([]);
});

test.each(examples)('the example "$title" is valid', ({ query }) => {
  expect(validate(schema, parse(query))).toEqual([]);
});

test.each(['blog', 'forum', 'shelter', 'pizzeria'])(
  'the rest works without %s',
  async (removed) => {
    await jest.isolateModulesAsync(async () => {
      const kept = ['accounts', 'blog', 'forum', 'shelter', 'pizzeria'].filter(
        (name) => name !== removed,
      );
      const modules = await Promise.all(
        kept.map(async (name) => [name, await import(`../src/${name}/index`)]),
      );
      // The same as deleting the module's line.
      jest.doMock('../src/modules', () =>
        Object.defineProperty(Object.fromEntries(modules), '__esModule', { value: true }),
      );
      const api = await import('@mosspole/schema');
      const { createTestApi } = await import('mosspole/testing');
      const { store, run, close } = await createTestApi({ schema: api.schema, models: api.models });
      await api.addSampleRows(store);
      expect(api.examples).toHaveLength(4);
      for (const { query } of api.examples) {
        const { errors } = await run(query, { operationName: /^query (\w+)/m.exec(query)[1] });
        expect(errors).toBeUndefined();
      }
      const gone = { blog: 'Post', forum: 'Topic', shelter: 'Cat', pizzeria: 'Pizza' }[removed];
      expect(api.schema.getType(gone)).toBeUndefined();
      await close();
    });
  },
);
