import { buildSchema, findBreakingChanges, introspectionFromSchema } from 'graphql';
import { findChanges } from '../src/diff/changes.js';
import { parseSchema } from '../src/diff/parse-schema.js';

const asJson = (sdl) => JSON.stringify(introspectionFromSchema(buildSchema(sdl)));

async function changes(before, after) {
  const found = await findChanges(parseSchema(before, 'old'), parseSchema(after, 'new'));
  return found.map(({ level, path }) => `${level} ${path}`);
}

const query = (fields, rest = '') => `type Query { ${fields} } ${rest}`;
const input = (body) => query('a(i: I): Int', `input I ${body}`);
const members = 'type A { x: Int } type B { x: Int } type C { x: Int }';

describe.each([
  ['a removed field', query('a: Int b: Int'), query('a: Int'), ['breaking Query.b']],
  ['a result that may now be null', query('a: Int!'), query('a: Int'), ['breaking Query.a']],
  ['a result that is never null now', query('a: Int'), query('a: Int!'), ['safe Query.a']],
  ['a new required argument', query('a: Int'), query('a(n: Int!): Int'), ['breaking Query.a.n']],
  [
    'a required argument that loses its default of 0',
    query('a(n: Int! = 0): Int'),
    query('a(n: Int!): Int'),
    ['breaking Query.a.n'],
  ],
  [
    'a default of false where there was none',
    input('{ on: Boolean }'),
    input('{ on: Boolean = false }'),
    ['dangerous I.on'],
  ],
  [
    'a default list that grows',
    query('a(n: [Int] = [1]): Int'),
    query('a(n: [Int] = [1, 2]): Int'),
    ['dangerous Query.a.n'],
  ],
  ['an input that becomes @oneOf', input('{ x: ID }'), input('@oneOf { x: ID }'), ['breaking I']],
  [
    'enum values that come and go',
    query('a: E', 'enum E { X Y }'),
    query('a: E', 'enum E { X Z }'),
    ['breaking E.Y', 'dangerous E.Z'],
  ],
  [
    'a union that swaps a member',
    query('a: U', `${members} union U = A | B`),
    query('a: U', `${members} union U = A | C`),
    ['breaking U', 'dangerous U'],
  ],
  [
    'a type that gains an interface and loses a field',
    query('a: A', 'interface N { x: Int } type A { x: Int y: Int }'),
    query('a: A', 'interface N { x: Int } type A implements N { x: Int }'),
    ['breaking A.y', 'dangerous A'],
  ],
  [
    'a new type, as one change',
    query('a: Int'),
    query('a: Int "New." b(n: Int!): B', '"A B." type B { "An x." x(n: Int! = 1): Int }'),
    ['safe B', 'safe Query.b'],
  ],
  [
    'a deprecation, once',
    query('a(n: Int): Int'),
    query('a(n: Int @deprecated): Int @deprecated(reason: "Gone.")'),
    ['safe Query.a.@deprecated', 'safe Query.a.n'],
  ],
])('%s', (_, before, after, expected) => {
  test('is sorted the same from SDL and from introspection', async () => {
    expect(await changes(before, after)).toEqual(expected);
    expect(await changes(asJson(before), after)).toEqual(expected);
    expect(await changes(before, asJson(after))).toEqual(expected);
  });

  test('is breaking if graphql-js says so', async () => {
    const theirs = findBreakingChanges(buildSchema(before), buildSchema(after));
    const ours = (await changes(before, after)).filter((change) => change.startsWith('breaking'));
    expect(ours.length).toBeGreaterThanOrEqual(theirs.length);
  });
});

test('applied directives are compared only where both sides can tell them', async () => {
  const sdl = (use) => query(`a: Int ${use}`, 'directive @auth on FIELD_DEFINITION');
  expect(await changes(sdl('@auth'), sdl(''))).toEqual(['dangerous Query.a.@auth']);
  expect(await changes(sdl('@auth'), asJson(sdl('@auth')))).toEqual([]);
});

test.each([
  ['', 'old is empty.'],
  ['type Query {\n  a: Int\n  b Int\n}', /Syntax Error: Expected ":".*\n\nold:3:5\n/],
  ['type Query {\n  a: Nope\n}', 'old:2: Unknown type "Nope".'],
  ['type A { a: Int }', 'old: Query root type must be provided.'],
  ['{\n  "data": {\n    "a": ,\n    "b": 1\n  }\n}', 'old:3: this is not valid JSON.'],
  ['{\n  "a": 1\n  "b": 1\n}', 'old:3: this is not valid JSON.'],
  ['{ "name": "app" }', 'it has no __schema'],
  ['{ "__schema": {} }', 'not a whole introspection result'],
  ['<!doctype html>', 'old holds HTML'],
  ['\n> app@1.0.0 sdl\n> mosspole sdl\n\ntype Query { a: Int }', "a package manager's banner"],
])('%j is refused with its cause', (text, message) => {
  expect(() => parseSchema(text, 'old')).toThrow(message);
});
