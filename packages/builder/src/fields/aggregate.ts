import type { AnyRow } from '@mosspole/data';
import type { AnyField, FieldBuilder } from '../catalog/pothos.js';
import { openAggregates } from '../execution/aggregate.js';
import { childLoader } from '../execution/loaders.js';
import { aggregateType } from '../types/aggregates.js';
import { defineField } from './define.js';
import { type Origin, Subject, type SubjectOptions } from './subject.js';

/** Totals over rows, at the root or under a parent. */
export function aggregateField(t: FieldBuilder, origin: Origin, options: SubjectOptions): AnyField {
  return defineField<AnyRow>(t, options, (catalog) => {
    const subject = new Subject(catalog, origin, options);
    const { model, link, owner } = subject;
    const load = childLoader(async (actor, keys, args, context) =>
      openAggregates(actor, model, subject.where(args, context), link && { link, keys }),
    );
    return {
      type: aggregateType(catalog, model),
      description: `Totals over ${subject.rows}.`,
      usage: link && { kind: 'byParentKey', owner },
      args: () => subject.filterArgs(),
      resolve: (row, args, context, info) =>
        load(link && subject.parentKey(row), args, context, info),
    };
  });
}
