export * as accounts from './accounts/index.js';
