export { rest } from './adapter.js';
export type { RestOptions, RestPaging } from './options.js';
