import { RequestError } from 'mosspole/data';
import { builder } from '../builder.js';
import { Privacy, Token, User } from './models.js';
import { logIn, signUp } from './sign-in.js';

builder.modelEnum(Privacy, {
  name: 'PrivacyType',
  values: { Public: 'Everyone.', Private: 'The user and admins.' },
});

const profile = [
  'name',
  'email',
  'age',
  'address',
  'avatarLink',
  'dateOfBirth',
  'location',
  'privacy',
] as const;

builder.modelObject(User, { expose: ['id', 'username', 'langId', ...profile] });

builder.queryFields((t) => ({
  me: t.field({
    type: builder.modelRef(User),
    nullable: true,
    description: 'The user who is signed in, if anyone is.',
    resolve: (_root, _args, { viewer, repo }) =>
      viewer.id ? repo(User).findById(viewer.id) : null,
  }),
  user: t.byId(User),
  users: t.list(User, { search: ['name'] }),
  usersConnection: t.listConnection(User),
}));

builder.mutationFields((t) => {
  const args = {
    username: t.arg.string({ required: true, description: 'Its case does not matter.' }),
    password: t.arg.string({ required: true, description: 'At least 8 characters.' }),
  };
  return {
    signup: t.boolean({
      description: 'Creates a member, whose name starts as the username. Then use `login`.',
      args,
      rateLimit: 20,
      resolve: (_root, given, { repo }) => signUp(repo, given).then(() => true),
    }),
    login: t.string({
      description: 'Gives a token that lasts 30 days. Send it as `Authorization: Bearer TOKEN`.',
      args,
      rateLimit: 20,
      resolve: (_root, given, { repo }) => logIn(repo, given),
    }),
    logout: t.boolean({
      description: 'Ends the token that this request came with.',
      async resolve(_root, _args, { viewer, repo }) {
        if (!viewer.tokenHash) throw new RequestError('UNAUTHENTICATED', 'You are not signed in.');
        await repo(Token)
          .dangerouslySkipRules()
          .deleteMany({ hash: { eq: viewer.tokenHash } });
        return true;
      },
    }),
    createUser: t.create(User, {
      description: 'Creates a user who cannot sign in. Admins only.',
      arg: false,
      fields: profile,
    }),
    addUser: t.create(User, {
      description: 'Creates a user with an id from another system. Admins only.',
      arg: false,
      fields: ['id', 'name', 'age', 'langId'],
    }),
    updateUser: t.update(User, { arg: false, fields: [...profile, 'langId'] }),
    deleteUser: t.delete(User, {
      description: 'Deletes a user with all that they wrote and liked, and ends their tokens.',
    }),
  };
});
