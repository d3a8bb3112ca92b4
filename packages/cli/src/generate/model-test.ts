import { literal } from '@mosspole/data';
import type { Inventory } from './inventory.js';
import { type FieldSpec, memberName, type ModelSpec, storedName } from './model-spec.js';
import type { Layout } from './module.js';
import { camelCase, capitalized, withArticle, wordsOf } from './names.js';
import { entry, SampleRows } from './sample-rows.js';
import { testFile } from './test-file.js';
import type { TestRunner } from './test-runner.js';

/** The source of a test of a new model's fields and rules, with a note if it has to be skipped. */
export function modelTest(
  spec: ModelSpec,
  layout: Layout,
  inventory: Inventory,
  runner: TestRunner,
): { source: string; notes: string[] } {
  const { name, owner, isPublic } = spec;
  const { equal } = runner;
  const rows = new SampleRows(inventory);
  if (owner?.type.kind === 'model') rows.viewerId = `String(${rows.keyOf(owner.type)})`;
  const given = spec.fields.filter((field) => field !== owner);
  const plain = given.filter(({ type }) => type.kind === 'scalar' || type.kind === 'enum');
  const references = given.flatMap((field) => referenceOf(spec, field, rows) ?? []);

  const [one, a] = [camelCase(name), withArticle(wordsOf(name))];
  const writer = owner ? 'its owner' : 'an admin';
  const viewer = `{ id: ${rows.viewerId}${owner ? '' : ", roles: ['admin']"} }`;
  const selection = plain.map((field) => field.name).join(' ') || 'id';
  const found = `{ ${one}: ${plain.length > 0 ? 'values' : "{ id: '1' }"} }`;
  const input = `{ ${[...(plain.length > 0 ? ['...values'] : []), ...references].join(', ')} }`;
  const test = (title: string, ...body: string[]): string =>
    `test${rows.unknown ? '.skip' : ''}(${literal(title)}, async () => {\n${body.join('\n')}\n});`;
  const code = 'errors?.[0]?.extensions?.code';
  const stranger = "{ viewer: { id: '999' } }";

  const blocks = [
    [
      `const CREATE = 'mutation ($input: ${name}Input!) { create${capitalized(one)}(input: $input) { id } }';`,
      `const READ = '{ ${one}(id: 1) { ${selection} } }';`,
      `const DELETE = 'mutation { delete${capitalized(one)}(id: 1) { id } }';`,
      ...(plain.length > 0
        ? [`const values = ${literal(Object.fromEntries(plain.map(sampleOf)))};`]
        : []),
    ].join('\n'),
    [
      `/** Adds ${a} as ${writer}. */`,
      `async function add${name}() {`,
      ...(rows.lines.length > 0 ? ['const { repo } = api.store.session();', ...rows.lines] : []),
      `const viewer = ${viewer};`,
      `const variables = { input: ${references.length > 0 || plain.length === 0 ? input : 'values'} };`,
      'const { errors } = await api.run(CREATE, { viewer, variables });',
      equal('errors', 'undefined'),
      'return { viewer, variables };\n}',
    ].join('\n'),
    test(
      `${a} is created, read and deleted by ${writer}`,
      `const { viewer } = await add${name}();`,
      equal('(await api.run(READ, { viewer })).data', found),
      'await api.run(DELETE, { viewer });',
      equal('(await api.run(READ, { viewer })).data', `{ ${one}: null }`),
    ),
    test(
      `another user can ${owner && !isPublic ? 'neither read nor' : 'read but not'} delete ${a}`,
      `await add${name}();`,
      equal(
        `(await api.run(READ, ${stranger})).data`,
        owner && !isPublic ? `{ ${one}: null }` : found,
      ),
      `const { errors } = await api.run(DELETE, ${stranger});`,
      equal(code, owner && !isPublic ? "'NOT_FOUND'" : "'FORBIDDEN'"),
    ),
    test(
      `a visitor can ${isPublic ? 'read but not' : 'neither read nor'} create ${a}`,
      `const { variables } = await add${name}();`,
      isPublic
        ? equal('(await api.run(READ)).data', found)
        : equal(`(await api.run(READ)).data?.${one}`, 'null'),
      'const { errors } = await api.run(CREATE, { variables });',
      equal(code, "'UNAUTHENTICATED'"),
    ),
  ];
  const notes = rows.unknown
    ? [`Its tests are skipped until you give ${rows.unknown} a valid value in them.`]
    : [];
  return { source: testFile(layout, runner, blocks, rows.models), notes };
}

function sampleOf({ name, type, list }: FieldSpec): [string, unknown] {
  const sample = 'sample' in type ? type.sample : undefined;
  return [name, list ? [sample] : sample];
}

/** The input's entry for a required reference. */
function referenceOf(spec: ModelSpec, field: FieldSpec, rows: SampleRows): string | undefined {
  const { type, optional } = field;
  if (type.kind === 'model' && !optional) return entry(storedName(field), rows.keyOf(type));
  if (type.kind !== 'union') return undefined;
  const member = type.members[0]!;
  return `${field.name}: { ${entry(memberName(spec, field, member), rows.keyOf(member))} }`;
}
