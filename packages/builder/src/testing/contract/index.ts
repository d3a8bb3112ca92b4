import type { ContractCheck } from './check.js';
import { readingChecks } from './reading.js';
import { relationChecks } from './relations.js';
import { valueChecks } from './values.js';
import { writingChecks } from './writing.js';

/** What every adapter must do, as checks that any test runner can run. */
export const adapterContract: readonly ContractCheck[] = [
  ...valueChecks,
  ...readingChecks,
  ...writingChecks,
  ...relationChecks,
];
