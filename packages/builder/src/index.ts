export { type Context, createContext } from './execution/context.js';
export type { ContextOptions } from './execution/operation.js';
