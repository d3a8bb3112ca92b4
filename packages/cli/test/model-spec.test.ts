import { buildSchema } from 'graphql';
import { parseModel } from '../src/generate/model-spec.js';
import { checkTypeName } from '../src/generate/names.js';

const model = (name, more) => [
  name,
  { kind: 'model', name, info: { key: [{}] }, type: {}, ...more },
];
const inventory = new Map([
  model('User'),
  model('Team'),
  model('Secret', { type: undefined }),
  model('Link', { info: { key: [{}, {}] } }),
  ['Post', { kind: 'union', name: 'Post', members: [] }],
]);
const parse = (line, flags = {}) => parseModel('Shop', line.split(' '), flags, inventory);

test.each([
  ['name', 'expected NAME:TYPE'],
  ['tags:[string', 'expected NAME:TYPE'],
  ['name:strng', 'Did you mean "string"?'],
  ['owner:user', 'Did you mean "User"?'],
  ['a:constructor', '"constructor" is not a type'],
  ['first_name:string', 'Did you mean "firstName"?'],
  ["a'];evil();//:string", "a field's name has letters and digits"],
  ['__proto__:string', "a field's name has letters and digits"],
  ['id:int', 'every model gets an id'],
  ['not:boolean', '"not" is reserved'],
  ['a:int a:string', 'an earlier field has this name'],
  ['team:Team teamId:int', 'an earlier field has this name'],
  ['users:[User]', 'a list cannot hold references'],
  ['data:json:unique', 'cannot be unique'],
  ['a:number', 'Use int, float or decimal.'],
  ['a:int:cascade', 'only a reference can cascade'],
  ['team:Team:cascade', 'nothing cascades from another source'],
  ['parent:Shop', 'End the type with "?"'],
  ['post:Post?', 'cannot be optional'],
  ['secret:Secret', 'Secret has no GraphQL type'],
  ['link:Link', 'needs a key of one field'],
  ['a:int owner:User?', 'must be a required reference'],
  ['a:nope b:neither', /"a:nope".*\n"b:neither"/],
])('the fields %s are refused', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test('only a user owns a row, unless another field is named', () => {
  expect(parse('a:int ownerId:User').owner.name).toBe('owner');
  expect(parse('a:int owner:Team').owner).toBeUndefined();
  expect(parse('a:int author:User', { owner: 'author' }).owner.name).toBe('author');
  expect(() => parse('author:User', { owner: 'autor' })).toThrow('Did you mean "author"?');
});

test.each([
  ['gift_card', 'Did you mean "GiftCard"?'],
  ['../Evil', "is not a type's name"],
  ['Taken', 'already has a type named Taken'],
  ['User', 'already has a type named User'],
  ['Date', 'Date is reserved'],
  ['Subscription', 'Subscription is reserved'],
])('the name %s is refused', (name, message) => {
  expect(() => checkTypeName(name, buildSchema('type Taken { a: Int }'), inventory)).toThrow(
    message,
  );
});
