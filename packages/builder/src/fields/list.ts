import { type AnyRow, DefinitionError, ownColumns, readLists } from '@mosspole/data';
import type { GraphQLResolveInfo } from 'graphql';
import type { AnyField, Args, FieldBuilder } from '../catalog/pothos.js';
import { childLoader, wholeRow } from '../execution/loaders.js';
import { resolveRoot, type Rows } from '../plan/root.js';
import { readAhead } from '../plan/tree.js';
import type { ListUsage } from '../plan/usage.js';
import { capitalized } from '../types/names.js';
import { defineField } from './define.js';
import { absent } from './one.js';
import { isUnique, type Origin, Subject, type SubjectOptions } from './subject.js';

type Count = number | null | undefined;

/** A list of rows, at the root or under a parent. */
export function listField(t: FieldBuilder, origin: Origin, options: SubjectOptions): AnyField {
  return defineField<AnyRow>(t, options, (catalog) => {
    const subject = new Subject(catalog, origin, options);
    const { model, link, owner } = subject;
    const usage: ListUsage = {
      kind: 'list',
      model,
      link,
      single: false,
      argsOf: (args, context) => ({
        where: subject.where(args, context),
        orderBy: subject.orderBy(args),
        first: args.first as Count,
        offset: args.offset as Count,
      }),
    };
    return {
      type: [subject.face.ref],
      description: `${capitalized(subject.rows)}.`,
      usage: { ...usage, owner },
      // Filtering by a list that is narrowed here would reach the rows that it leaves out.
      shows:
        link && !options.where
          ? { face: catalog.face(owner!), member: { kind: 'many', link } }
          : undefined,
      args: () => ({
        ...subject.filterArgs(),
        ...subject.sortArgs(),
        first: {
          type: 'Int',
          description:
            'The most rows to give. Without it, more rows than the page limit are an error.',
        },
        offset: { type: 'Int', description: 'How many rows to skip.' },
      }),
      resolve: link
        ? childrenResolver(subject, usage)
        : async (_source, args, context, info) => {
            const { result, tree } = (await resolveRoot(usage, args, context, info)) as Rows;
            return result.map((tuple) => tree.row(tuple));
          },
    };
  });
}

/** The other side of a one-to-one: the one row that refers to the parent. */
export function reverseField(
  t: FieldBuilder,
  origin: Required<Origin>,
  options: SubjectOptions & { nullable?: boolean },
): AnyField {
  return defineField<AnyRow>(t, options, (catalog) => {
    const subject = new Subject(catalog, origin, {});
    const { model, face, link } = subject;
    const { model: owner, via } = origin.parent;
    if (!isUnique(model, [via])) {
      throw new DefinitionError(
        `several rows may refer to one ${owner.name}. Use t.many, or give ${model.name} unique: ['${via}'].`,
      );
    }
    const { nullable = true } = options;
    const usage: ListUsage = {
      kind: 'list',
      model,
      link,
      single: true,
      argsOf: () => ({ first: 1 }),
    };
    const resolve = childrenResolver(subject, usage);
    return {
      type: face.ref,
      nullable,
      description: `Its ${face.name}.`,
      usage: { ...usage, owner },
      shows: { face: catalog.face(owner), member: { kind: 'reverse', link: link! } },
      resolve(row, args, context, info) {
        const first = ([child]: AnyRow[]): AnyRow | null => child ?? absent(nullable, info);
        const rows = resolve(row, args, context, info);
        return Array.isArray(rows) ? first(rows) : rows.then(first);
      },
    };
  });
}

function childrenResolver(subject: Subject, { model, link, argsOf }: ListUsage) {
  const load = childLoader<AnyRow[]>(async (actor, keys, args, context) => {
    const parents = { link: link!, keys };
    const lists = await readLists(
      actor,
      model,
      ownColumns(model.fields),
      argsOf(args, context),
      parents,
    );
    return lists.map((list) =>
      list instanceof Error ? list : list.map((tuple) => wholeRow(model, tuple)),
    );
  });
  return (
    row: AnyRow,
    args: Args,
    context: object,
    info: GraphQLResolveInfo,
  ): AnyRow[] | Promise<AnyRow[]> =>
    (readAhead(row, info) as AnyRow[] | undefined) ??
    load(subject.parentKey(row), args, context, info);
}
