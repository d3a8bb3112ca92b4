import { createRequire } from 'node:module';
import { dirname } from 'node:path';

interface Manifest {
  readonly version: string;
  readonly peerDependencies: Readonly<Record<string, string>>;
  readonly dependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

const require = createRequire(import.meta.url);
// Three folders up from both packages/cli/src and dist/cli/src.
const file = require.resolve('../../../package.json');

/** The folder of the `mosspole` package. */
export const packageFolder: string = dirname(file);

/** Its package.json. */
export const manifest = require(file) as Manifest;
