export type { ContractCheck } from './contract/check.js';
export { adapterContract } from './contract/index.js';
export { createTestApi, type TestApi } from './test-api.js';
