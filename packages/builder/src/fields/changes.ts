import { type Change, ChangeStream, type Model, parseFilter, visibleChanges } from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import type { Face } from '../catalog/face.js';
import type { AnyField, FieldBuilder, TypeRef } from '../catalog/pothos.js';
import { operationOf, refreshViewer } from '../execution/context.js';
import { fixedEnum } from '../types/enums.js';
import { toOutput } from '../types/values.js';
import { defineField } from './define.js';
import { Subject, type SubjectOptions } from './subject.js';

/** A subscription to a model's changes. Each is judged by who the subscriber is at that moment. */
export function changesField(t: FieldBuilder, declared: Model, options: SubjectOptions): AnyField {
  return defineField<Change>(t, options, (catalog) => {
    const subject = new Subject(catalog, { model: declared }, options);
    const { model, face } = subject;
    return {
      type: changeType(catalog, face),
      description: `Each change to a ${face.name} that you may read, after it is saved.`,
      usage: { kind: 'changes' },
      args: () => subject.filterArgs(),
      subscribe(_source, args, context) {
        const { store, actor } = operationOf(context);
        store.sources.of(model);
        parseFilter(model, subject.where(args, context), actor.policy);
        return new ChangeStream(store.feed, model, async (commit) => {
          const operation = await refreshViewer(context);
          return visibleChanges(operation.actor, model, subject.where(args, context), commit);
        });
      },
      resolve: (change) => change,
    };
  });
}

function changeType(catalog: Catalog, { name, ref, model }: Face): TypeRef {
  return catalog.object<Change>(`${name}Change`, `A change to one ${name}.`, () => {
    const kind = fixedEnum(catalog, 'ChangeKind', 'What happened to a row.', {
      CREATED: { value: 'CREATED', description: 'It was added.' },
      UPDATED: { value: 'UPDATED', description: 'It was changed.' },
      DELETED: { value: 'DELETED', description: 'It was removed.' },
    });
    const globalId = catalog.isNode(model) ? toOutput(catalog, model.key[0]!) : undefined;
    return {
      kind: { type: kind, description: 'What happened.', resolve: (change) => change.kind },
      id: {
        type: 'ID',
        description: `The id of the ${name}.`,
        resolve: ({ id }, _args, context) => globalId?.(id, context) ?? id,
      },
      node: {
        type: ref,
        nullable: true,
        description: `The ${name} as the change left it, or null if it was removed.`,
        resolve: (change) => change.node,
      },
    };
  });
}
