export * as accounts from './accounts/index.js';
export * as blog from './blog/index.js';
export * as forum from './forum/index.js';
export * as pizzeria from './pizzeria/index.js';
export * as shelter from './shelter/index.js';
