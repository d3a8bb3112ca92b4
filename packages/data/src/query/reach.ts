import type { ModelInfo } from '../model/info.js';
import type { AggregateQuery, Condition, RowQuery, Term } from './query.js';

/** The models that a condition reads through relations. */
export function* reachOf(condition: Condition): Generator<ModelInfo> {
  if ('term' in condition) {
    yield* reachOfTerm(condition.term);
    if (condition.op !== 'exists') return;
    yield condition.other.model;
    yield* reachOf(condition.where);
  } else {
    for (const part of [condition.of].flat()) yield* reachOf(part);
  }
}

function* reachOfTerm(term: Term): Generator<ModelInfo> {
  yield* reachOf(term.when);
  for (let join = term.join; join; join = join.from) {
    yield join.ref.ref.target;
    yield* reachOf(join.when);
    yield* reachOf(join.where);
  }
}

/** The models that a query reads through relations. */
export function* reachOfQuery(query: RowQuery | AggregateQuery): Generator<ModelInfo> {
  yield* reachOf(query.where);
  const terms =
    'select' in query
      ? [...query.select, ...query.orderBy.map(({ term }) => term)]
      : [...query.groupBy, ...query.measures.flatMap(({ term }) => term ?? [])];
  for (const term of terms) yield* reachOfTerm(term);
}
