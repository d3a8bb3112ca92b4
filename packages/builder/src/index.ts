export { type Config, defineConfig } from './config.js';
export { type BuilderTypes, createBuilder } from './create-builder.js';
export { type Context, createContext } from './execution/context.js';
export type { ContextOptions } from './execution/operation.js';
export type { ModelFieldBuilder } from './options/model-fields.js';
