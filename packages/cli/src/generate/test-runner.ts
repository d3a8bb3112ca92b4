import { readPackageJson } from '../project/package-json.js';

/** How tests are written for the runner that a project uses. */
export interface TestRunner {
  readonly imports: readonly string[];
  equal(actual: string, expected: string): string;
}

const equal = (actual: string, expected: string): string =>
  `expect(${actual}).toEqual(${expected});`;

/** Jest or Vitest where the project's `test` script names one, and otherwise Node's own. */
export function testRunnerOf(root: string): TestRunner {
  const script = readPackageJson(root)?.scripts?.test ?? '';
  if (/\bjest\b/.test(script)) return { imports: [], equal };
  if (/\bvitest\b/.test(script)) {
    return { imports: ["import { afterEach, beforeEach, expect, test } from 'vitest';"], equal };
  }
  return {
    imports: [
      "import assert from 'node:assert/strict';",
      "import { afterEach, beforeEach, test } from 'node:test';",
    ],
    equal: (actual, expected) => `assert.deepEqual(${actual}, ${expected});`,
  };
}
