export { anyone, hasRole, owner, signedIn } from './access/rules.js';
export type { Access, Rule, Viewer } from './access/rules.js';
export { jsonFile } from './adapters/json-file/adapter.js';
export * from './adapters/rest/index.js';
export { DefinitionError, RequestError, SetupError } from './errors.js';
export type { ErrorCode, Issue } from './errors.js';
export type { Change } from './events/visible-changes.js';
export { every, none, some } from './filter/children.js';
export type { ChildFilter, Filter, Order } from './filter/types.js';
export * from './migrations/public.js';
export type { Hooks } from './model/hooks.js';
export { decimal, fromViewer, generated, ref } from './model/markers.js';
export type { Filled } from './model/markers.js';
export { model } from './model/model.js';
export type { Id, KeyOf, Model, NewRow, Patch, Row } from './model/types.js';
export { parseInput } from './parse-input.js';
export type { Repository } from './repository/types.js';
export { openStore } from './store/open.js';
export type { StoreOptions } from './store/open.js';
export type { Session, SessionOptions } from './store/session.js';
export type { Store } from './store/store.js';

// For those who write an adapter.
export type { Adapter, AdapterTransaction, Trace } from './adapters/contract.js';
export type { Field, ModelInfo } from './model/info.js';
export { evaluateQuery } from './query/evaluate.js';
export type { AggregateQuery, Condition, RowQuery } from './query/query.js';
