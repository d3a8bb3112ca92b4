import type { Session } from 'mosspole/data';
import { User } from './models.js';

export const example = {
  title: 'Sign in',
  query: `# Reading needs no token; writing does. Run Signup and then Login, and every tab is signed in.
# To be the admin, put "admin" and the password from the terminal into Login.

query Users {
  me { name }
  users { id name privacy email }
}

mutation Signup {
  signup(username: "visitor", password: "change me please")
}

mutation Login {
  login(username: "visitor", password: "change me please")
}
`,
};

export async function addSampleRows({ repo }: Session): Promise<void> {
  await repo(User)
    .dangerouslySkipRules()
    .createMany([
      {
        name: 'Ada Fernleigh',
        privacy: 'Public',
        email: 'ada@example.com',
        age: 34,
        address: '12 Glasshouse Lane',
        dateOfBirth: '1992-03-14',
        location: 'Bristol',
        langId: 'en',
      },
      {
        name: 'Émile Laurent',
        email: 'emile@example.com',
        age: 41,
        location: 'Lyon',
        langId: 'fr',
      },
      {
        name: 'Mei Tanaka',
        privacy: 'Public',
        email: 'mei@example.com',
        age: 27,
        location: 'Kyoto',
        langId: 'ja',
      },
      { name: 'Tomás Rivera', email: 'tomas@example.com', location: 'Valparaíso', langId: 'es' },
    ]);
}
