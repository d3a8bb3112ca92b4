// What the manual's excerpts take for granted.
declare const app: import('fastify').FastifyInstance;
declare const schema: import('graphql').GraphQLSchema;
declare const store: import('mosspole/data').Store;
declare const models: import('mosspole/data').Model[];
declare const Pizza: import('mosspole/data').Model;
declare const migrations: import('mosspole/data').Migrations;
declare const token: string;
declare const identityProvider: {
  verify(token: string): Promise<{ sub: string; roles: string[] }>;
};
declare const mosspole: typeof import('mosspole/server').mosspole;
declare const openStore: typeof import('mosspole/data').openStore;
declare const jsonFile: typeof import('mosspole/data').jsonFile;
declare const RequestError: typeof import('mosspole/data').RequestError;
declare const readFile: typeof import('node:fs/promises').readFile;
declare function myAdapter(): import('mosspole/data').Adapter;
declare function test(name: string, run: () => Promise<void>): void;
