import { type AnyRow, type Model, notFound } from '@mosspole/data';
import type { AnyField, FieldBuilder, FieldOptions } from '../catalog/pothos.js';
import { operationOf } from '../execution/context.js';
import { resolveRoot, type Rows } from '../plan/root.js';
import { defineField } from './define.js';
import { idArgs } from './id-args.js';

export interface ByIdOptions extends FieldOptions {
  readonly nullable?: boolean;
  readonly idArg?: string;
}

export function byIdField(t: FieldBuilder, declared: Model, options: ByIdOptions): AnyField {
  return defineField(t, options, (catalog) => {
    const model = catalog.info(declared);
    const face = catalog.declaredFace(model);
    const { nullable = true, idArg } = options;
    const { args, idOf } = idArgs(catalog, model, idArg);
    const usage = { kind: 'byId', model, argsOf: idOf } as const;
    return {
      type: face.ref,
      nullable,
      description: `One ${face.name}. If there is none, ${nullable ? 'null' : 'a NOT_FOUND error'}.`,
      usage,
      args,
      async resolve(_source, given, context, info): Promise<AnyRow | null> {
        let row;
        if (info.path.prev) {
          // Below the root there may be many of these, and the repository batches them.
          row = await operationOf(context).actor.rows(model).findById(idOf(given, context));
        } else {
          const { result, tree } = (await resolveRoot(usage, given, context, info)) as Rows;
          row = result[0] ? tree.row(result[0]) : null;
        }
        if (row || nullable) return row;
        throw notFound(model, idOf(given, context));
      },
    };
  });
}
