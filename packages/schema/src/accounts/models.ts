import { anyone, hasRole, model, owner, ref } from 'mosspole/data';
import { z } from 'zod';

export const admin = hasRole('admin');

export const Privacy = z.enum(['Public', 'Private']).describe('Who may see personal details.');

const selfOrAdmin = [owner('id'), admin];
const personal = [...selfOrAdmin, () => ({ privacy: { eq: 'Public' } }) as const];

export const User = model('User', {
  description:
    'A person. The personal details of a Private one are null to all but them and admins.',
  fields: {
    name: z.string().min(1).max(100).describe('The name to show.'),
    username: z.string().max(64).nullable().describe('What they sign in with, if they can.'),
    avatarLink: z
      .url({ protocol: /^https?$/ })
      .max(2000)
      .nullable()
      .describe('The URL of a picture.'),
    privacy: Privacy.default('Private'),
    email: z
      .email()
      .toLowerCase()
      .max(254)
      .nullable()
      .describe('Personal. No two users share one.'),
    age: z.int32().min(0).max(150).nullable().describe('Personal. In years.'),
    address: z.string().max(500).nullable().describe('Personal. A postal address.'),
    dateOfBirth: z.iso.date().nullable().describe('Personal. The day they were born.'),
    location: z.string().max(200).nullable().describe('Personal. A town or region.'),
    langId: z.string().max(35).nullable().describe('Personal. Their language, such as `en`.'),
    role: z.enum(['member', 'admin']).default('member'),
  },
  unique: ['username', 'email'],
  access: {
    read: anyone,
    create: admin,
    write: selfOrAdmin,
    readFields: {
      email: personal,
      age: personal,
      address: personal,
      dateOfBirth: personal,
      location: personal,
      langId: personal,
    },
    writeFields: { role: admin, username: admin },
  },
});

// The secrets have no rules, so only code that skips the rules can reach them.

export const Credential = model('Credential', {
  fields: {
    login: z.string().max(255),
    passwordHash: z.string(),
    userId: ref(User, { onDelete: 'cascade' }),
  },
  key: 'login',
});

export const Token = model('Token', {
  fields: {
    hash: z.string().length(43),
    expiresAt: z.iso.datetime(),
    userId: ref(User, { onDelete: 'cascade' }),
  },
  key: 'hash',
});
