import { literal } from '@mosspole/data';
import type { Exported } from './inventory.js';
import type { Generation, Layout } from './module.js';
import { importLines } from './names.js';
import type { TestRunner } from './test-runner.js';

/** A test file in which each test has an `api` on an empty store. */
export function testFile(
  layout: Layout,
  runner: TestRunner,
  blocks: readonly string[],
  imported: readonly Exported[] = [],
): string {
  const imports = [
    ...runner.imports,
    "import { createTestApi, type TestApi } from 'mosspole/testing';",
    importLines(layout.test, [...imported, ...layout.api]),
  ];
  const setUp = `let api: TestApi;
    beforeEach(async () => { api = await createTestApi({ schema, models }); });
    afterEach(() => api.close());`;
  return [imports.join('\n'), setUp, ...blocks].join('\n\n');
}

/** A test of the values of an enum, or the members of a union, as a client finds them. */
export function membersTest(
  { name, layout, runner }: Generation,
  field: 'enumValues' | 'possibleTypes',
  members: readonly string[],
): string {
  const found = `data?.type.members.map(({ name }) => name).sort()`;
  return testFile(layout, runner, [
    `test('clients see the ${field === 'enumValues' ? 'values' : 'members'} of ${name}', async () => {
      const { data } = await api.run<{ type: { members: { name: string }[] } }>(
        '{ type: __type(name: "${name}") { members: ${field} { name } } }',
      );
      ${runner.equal(found, literal(members.toSorted()))}
    });`,
  ]);
}
