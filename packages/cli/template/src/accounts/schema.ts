import { builder } from '../builder.js';
import { User } from './models.js';

builder.modelObject(User, { expose: ['id', 'name'] });

builder.queryFields((t) => ({
  me: t.field({
    type: builder.modelRef(User),
    nullable: true,
    description: 'The user who is signed in, if anyone is.',
    resolve: (_root, _args, { viewer, repo }) =>
      viewer.id ? repo(User).findById(viewer.id) : null,
  }),
  users: t.list(User),
}));

builder.mutationFields((t) => ({
  updateUser: t.update(User),
  deleteUser: t.delete(User),
}));
