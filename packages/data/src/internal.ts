// What the other packages of this repository use. None of it is promised to users.
export * from './index.js';
export { badInput, limitExceeded, messageOf, type Path } from './errors.js';
export type { ChangeKind } from './events/commit.js';
export { ChangeStream } from './events/stream.js';
export { visibleChanges } from './events/visible-changes.js';
export { childFilter, type Link, type Quantifier } from './filter/children.js';
export { type Operator, operatorsOf } from './filter/operators.js';
export { parseFilter } from './filter/parse.js';
export { describeModel, infoOf, resolveModels, snakeCase } from './model/describe.js';
export type { AnyRow, Key, Kind, RefField, ValueType } from './model/info.js';
export { identity, idText, keyOf, notFound, parseId } from './model/keys.js';
export { notAField } from './model/not-a-field.js';
export { isModel } from './model/model.js';
export { attachmentOf, markRow, modelOfRow } from './model/row-mark.js';
export { unwrap } from './model/read-zod.js';
export type {
  FieldName,
  KeyName,
  RefName,
  RefTo,
  Target,
  Unguarded,
  Value,
  Values,
} from './model/types.js';
export { chunks } from './query/conditions.js';
export { groupBy } from './query/group.js';
export type { Tuple } from './query/query.js';
export { toRow } from './query/rows.js';
export { readByKeys } from './read/by-id.js';
export { type Column, ownColumns } from './read/columns.js';
export type { Parents } from './read/for-each.js';
export { type ListArgs, readLists } from './read/list.js';
export { type PageArgs, Paging, type TuplePage } from './read/page.js';
export { HAS_STATISTIC, readTotals, STATISTICS } from './read/totals.js';
export type { AnyTotals, Statistic, TotalsArgs } from './read/totals.js';
export { tooManyObjects } from './read/window.js';
export type { Actor } from './store/actor.js';
export { modelsOf, openThrowawayStore } from './store/open.js';
export type { Pacer } from './store/scope.js';
export type { Sources } from './store/sources.js';
export { DEFAULT_PAGE_SIZE, insidesOf, type OpenStore } from './store/store.js';
export { didYouMean, unknownNames } from './suggestion.js';
export { BadValue, coerce, coerceId, isPlainObject } from './values/coerce.js';
export { isNumeric, isSortable } from './values/compare.js';
export { isDecimal } from './values/decimal.js';
export { createRows } from './write/create.js';
export { upsertRow } from './write/upsert.js';
export { Validator } from './write/validate.js';
export { checkMayEver } from './write/write.js';
export * from './migrations/index.js';
export * from './pull/index.js';
export * from './transfer/index.js';
