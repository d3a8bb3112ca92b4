// What the other packages of this repository use. None of it is promised to users.
export * from './index.js';
export { findOperation, startOperation } from './execution/context.js';
export { DEFAULT_OBJECTS, type Operation, type OperationOptions } from './execution/operation.js';
export { timeLimitExceeded } from './execution/pacer.js';
export { respondDirectly } from './plan/direct.js';
export { modelsIn } from './plan/usage.js';
export { printSdl } from './print-sdl.js';
