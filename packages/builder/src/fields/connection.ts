import type { AnyRow, PageArgs } from '@mosspole/data';
import type { AnyField, Args, FieldBuilder } from '../catalog/pothos.js';
import { openConnections } from '../execution/connection.js';
import { childLoader } from '../execution/loaders.js';
import { resolveRoot } from '../plan/root.js';
import { connectionType } from '../types/connections.js';
import { defineField } from './define.js';
import { type Origin, Subject, type SubjectOptions } from './subject.js';

const PAGE_ARGS = {
  first: {
    type: 'Int',
    description: 'How many rows to give from the start. The default is the page limit.',
  },
  after: { type: 'String', description: 'Starts after this cursor.' },
  last: { type: 'Int', description: 'How many rows to give from the end. Not with `first`.' },
  before: { type: 'String', description: 'Ends before this cursor.' },
};

/** A Relay connection, at the root or under a parent. */
export function connectionField(
  t: FieldBuilder,
  origin: Origin,
  options: SubjectOptions,
): AnyField {
  return defineField<AnyRow>(t, options, (catalog) => {
    const subject = new Subject(catalog, origin, options);
    const { model, link, owner } = subject;
    const argsOf = (args: Args, context: object): PageArgs => {
      const { first, after, last, before } = args as PageArgs;
      return {
        first,
        after,
        last,
        before,
        where: subject.where(args, context),
        orderBy: subject.orderBy(args),
      };
    };
    const common = {
      type: connectionType(catalog, model),
      description: `A page of ${subject.rows}.`,
      args: () => ({ ...subject.filterArgs(), ...subject.sortArgs(), ...PAGE_ARGS }),
    };
    if (!link) {
      const usage = { kind: 'connection', model, argsOf } as const;
      return {
        ...common,
        usage,
        resolve: (_source, args, context, info) => resolveRoot(usage, args, context, info),
      };
    }
    const load = childLoader(async (actor, keys, args, context) =>
      openConnections(actor, model, argsOf(args, context), { link, keys }),
    );
    return {
      ...common,
      usage: { kind: 'byParentKey', owner },
      resolve: (row, args, context, info) => load(subject.parentKey(row), args, context, info),
    };
  });
}
