import { badInput, type RequestError } from '../errors.js';
import { notAField } from '../model/not-a-field.js';
import type { AnyRow, Field, ModelInfo, ValueType } from '../model/info.js';
import { and, isIn, NEVER, plain } from '../query/conditions.js';
import { groupBy } from '../query/group.js';
import type { Measure, Tuple } from '../query/query.js';
import { toRow } from '../query/rows.js';
import type { Actor } from '../store/actor.js';
import { average } from '../values/arithmetic.js';
import { compareValues, hasExtremes, isNumeric, isSortable } from '../values/compare.js';
import { giveUp, type Parents } from './for-each.js';
import { subjectOf } from './subject.js';
import { oneMore, overPageSize } from './window.js';

export const STATISTICS = ['sum', 'avg', 'min', 'max'] as const;
export type Statistic = (typeof STATISTICS)[number];

/** For which types each statistic exists. */
export const HAS_STATISTIC: Record<Statistic, (type: ValueType) => boolean> = {
  sum: isNumeric,
  avg: isNumeric,
  min: hasExtremes,
  max: hasExtremes,
};

export type TotalsArgs = { readonly where?: unknown } & {
  readonly [Part in Statistic | 'by']?: readonly string[] | undefined;
};

export type AnyTotals = { count: number } & Record<Statistic | 'key', AnyRow>;

/**
 * The totals for each parent, or once if there are no parents: a group for each value of the `by`
 * fields, in their order, or exactly one group without them.
 */
export async function readTotals(
  { policy, scope, limits }: Actor,
  model: ModelInfo,
  args: TotalsArgs,
  parents?: Parents,
): Promise<(AnyTotals[] | RequestError)[]> {
  const subject = subjectOf(policy, model, args.where, parents?.link);
  const by = fieldsNamed(model, 'by', args.by, isSortable);
  const measures: Measure[] = [{ fn: 'count' }];
  const measure = (fn: Measure['fn'], field: Field): number =>
    by.length + measures.push({ fn, term: policy.term(field, subject.join) }) - 1;
  const readers = STATISTICS.flatMap((statistic) =>
    fieldsNamed(model, statistic, args[statistic], HAS_STATISTIC[statistic]).map((field) => ({
      statistic,
      name: field.name,
      read: statisticReader(statistic, field, measure),
    })),
  );

  const toParent = parents && plain(parents.link.toParent);
  const keys = parents?.keys ?? [undefined];
  const where = toParent ? and([isIn(toParent, keys), subject.where]) : subject.where;
  const most = parents ? limits.objects + keys.length : limits.pageSize;
  const groups = by.map((field) => policy.term(field, subject.join));
  const query = {
    model: subject.start,
    where,
    groupBy: toParent ? [toParent, ...groups] : groups,
    measures,
    limit: by.length > 0 ? oneMore(most) : undefined,
  };
  const tuples = where === NEVER ? [] : await scope.read(query);
  if (parents && tuples.length > most) throw giveUp(scope, limits.objects);

  const ofParent = groupBy(tuples, (tuple) => (parents ? tuple[0] : undefined));
  const nothing = measures.map(({ fn }) => (fn === 'count' ? 0 : null));
  const toTotals = (tuple: Tuple): AnyTotals => {
    const count = tuple[by.length] as number;
    const totals: AnyTotals = { key: toRow(by, tuple), count, sum: {}, avg: {}, min: {}, max: {} };
    for (const { statistic, name, read } of readers) totals[statistic][name] = read(tuple);
    return totals;
  };
  return keys.map((key) => {
    const own = ofParent.get(key)?.map((tuple) => tuple.slice(parents ? 1 : 0));
    if (!own) return by.length > 0 ? [] : [toTotals(nothing)];
    if (own.length > limits.pageSize) {
      return overPageSize('groups', limits.pageSize, 'Narrow the filter, or group by less.');
    }
    return own.sort((a, b) => compareGroups(by, a, b)).map(toTotals);
  });
}

function statisticReader(
  statistic: Statistic,
  field: Field,
  measure: (fn: Measure['fn'], field: Field) => number,
): (tuple: Tuple) => unknown {
  const index = measure(statistic === 'avg' ? 'sum' : statistic, field);
  if (statistic === 'avg') {
    const count = measure('count', field);
    return (tuple) => average(field.type, tuple[index], tuple[count] as number);
  }
  if (statistic !== 'sum' || field.type.kind !== 'int32') return (tuple) => tuple[index];
  return (tuple) => (tuple[index] === null ? null : Number(tuple[index]));
}

function compareGroups(by: readonly Field[], a: Tuple, b: Tuple): number {
  return by.reduce((order, { type }, at) => order || compareValues(type, a[at], b[at]), 0);
}

function fieldsNamed(
  model: ModelInfo,
  part: string,
  names: readonly string[] | undefined,
  applies: (type: ValueType) => boolean,
): Field[] {
  return [...new Set(names)].map((name) => {
    const field = model.fieldsByName.get(name);
    if (field && applies(field.type)) return field;
    const message = field ? `This does not apply to ${name}` : notAField(model.model, name);
    throw badInput([{ path: [part], message }]);
  });
}
