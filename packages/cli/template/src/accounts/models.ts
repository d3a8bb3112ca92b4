import { hasRole, model, owner, signedIn } from 'mosspole/data';
import { z } from 'zod';

const admin = hasRole('admin');

export const User = model('User', {
  description: 'Someone who can sign in.',
  fields: {
    name: z.string().min(1).max(100).describe('The name to show.'),
    role: z.enum(['member', 'admin']).default('member'),
    tokenHash: z.string().max(64).nullable(),
  },
  unique: ['tokenHash'],
  // A missing or empty rule denies.
  access: {
    read: signedIn,
    update: [owner('id'), admin],
    delete: admin,
    readFields: { tokenHash: [] },
    writeFields: { role: admin, tokenHash: [] },
  },
});
