export type { Authenticate, Credentials } from './clients/authentication.js';
export type { TrustedDocuments } from './documents/persisted.js';
export type { Example } from './graphiql/page.js';
export type { Limits } from './limits.js';
export type { MosspoleOptions } from './options.js';
export { mosspole } from './plugin.js';
export { serve, type ServeOptions } from './process/serve.js';
export { readSettings, type Settings } from './process/settings.js';
export { startOrExit } from './process/start-or-exit.js';
