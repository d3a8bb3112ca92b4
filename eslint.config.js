import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const data = ['mosspole/data', '@mosspole/data'];
const builder = ['mosspole', 'mosspole/testing', '@mosspole/builder'];
const publicEntries = ['mosspole', 'mosspole/data', 'mosspole/server'];
const everyEntry = [...data, ...builder, 'mosspole/server', '@mosspole/schema'];

const sql = ['kysely', 'pg', 'mysql2', 'mysql2/*', 'better-sqlite3'];
const http = ['fastify', 'mercurius', '@fastify/*'];
const graphql = ['graphql', '@pothos/*'];

/** Imports point one way: a folder names the entries it may use and the libraries it may not. */
function layer(folder, entries, libraries) {
  const paths = everyEntry
    .filter((name) => !entries.includes(name))
    .map((name) => ({
      name,
      message: `${folder} may import ${entries.join(', ') || 'no entry'}.`,
    }));
  const patterns = [
    { group: libraries, message: `That library is not the business of ${folder}.` },
    { regex: '^\\.\\./(.*/)?(src|test)/', message: 'Import another package by its entry.' },
  ];
  return {
    files: [`${folder}/src/**`],
    rules: { 'no-restricted-imports': ['error', { paths, patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist/', '**/.data/', 'coverage/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.ts', 'apps/api/src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unnecessary-type-assertion': 'error',
    },
  },
  layer('packages/data', [], [...graphql, ...http]),
  layer('packages/builder', data, [...sql, ...http]),
  layer('packages/server', [...data, ...builder], sql),
  layer('packages/cli', [...data, ...builder, 'mosspole/server'], sql),
  layer('packages/schema', ['mosspole', 'mosspole/data'], [...sql, ...http]),
  layer('apps/api', [...publicEntries, '@mosspole/schema'], sql),
);
