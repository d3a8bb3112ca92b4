/** @jest-config-loader esbuild-register */
import { readFileSync } from 'node:fs';
import type { Config } from 'jest';

const tsconfig = JSON.parse(readFileSync(`${__dirname}/tsconfig.json`, 'utf8')) as {
  compilerOptions: { paths: Record<string, [string]> };
};
const aliases = Object.entries(tsconfig.compilerOptions.paths).map(
  ([name, [path]]): [string, string] => [`^${name}$`, `<rootDir>/${path}`],
);

// Jest on Node 20 cannot require an ES module, so these are compiled to CommonJS like our own code.
const esmOnly = [
  'content-disposition',
  'cookie',
  'mercurius',
  'p-limit',
  'quick-lru',
  'yocto-queue',
];

export default {
  roots: ['<rootDir>/packages', '<rootDir>/apps/api'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 120_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
  globalTeardown: '<rootDir>/packages/data/test/support/report-left-out.ts',
  transform: {
    '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' }, module: { type: 'commonjs' } }],
  },
  transformIgnorePatterns: [`/node_modules/\\.pnpm/(?!(${esmOnly.join('|')})[@+])`],
  moduleNameMapper: { ...Object.fromEntries(aliases), '^(\\.{1,2}/.*)\\.js$': '$1' },
} satisfies Config;
