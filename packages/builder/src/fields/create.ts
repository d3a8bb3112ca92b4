import { type AnyRow, checkMayEver, createRows, type Model } from '@mosspole/data';
import type { AnyField, FieldBuilder } from '../catalog/pothos.js';
import { operationOf } from '../execution/context.js';
import { reportedAt } from '../writes/paths.js';
import { createRow } from '../writes/row-write.js';
import { defineField } from './define.js';
import { WriteArgs, type WriteOptions } from './write-args.js';

export function createField(t: FieldBuilder, declared: Model, options: WriteOptions): AnyField {
  return defineField(t, options, (catalog) => {
    const values = new WriteArgs(catalog, declared, options, false);
    const { face } = values.input;
    const { nullable = false } = options;
    return {
      type: face.ref,
      nullable,
      description: `Creates a ${face.name}.`,
      usage: options.nested || options.set ? undefined : { kind: 'oneWrite' },
      args: () => values.args(),
      async resolve(_source, args, context) {
        const { actor } = operationOf(context);
        checkMayEver(actor, values.model, 'create');
        return createRow(catalog, actor, await values.write(args, context), nullable);
      },
    };
  });
}

export function createManyField(t: FieldBuilder, declared: Model, options: WriteOptions): AnyField {
  return defineField(t, options, (catalog) => {
    const arg = options.arg || 'input';
    const values = new WriteArgs(catalog, declared, { ...options, arg, required: true }, false);
    const { model, input } = values;
    return {
      type: [input.face.ref],
      description: `Creates several ${input.face.name} rows, all or none, and gives those that you may read.`,
      args: () => values.args(true),
      async resolve(_source, args, context) {
        const { actor } = operationOf(context);
        checkMayEver(actor, model, 'create');
        const writes = await Promise.all(
          (args[arg] as unknown[]).map((_, index) => values.write(args, context, index)),
        );
        let rows: (AnyRow | null | undefined)[] = [];
        if (writes.some(({ given }) => input.nested.some(({ name }) => given[name]))) {
          for (const write of writes) rows.push(await createRow(catalog, actor, write, true));
        } else {
          const data = writes.map(({ given, more, path }) => ({
            ...input.values(given, context, path),
            ...more,
          }));
          rows = await reportedAt(
            values.place(args),
            createRows(actor, model, data, { indexed: true }),
          );
        }
        return rows.filter(Boolean);
      },
    };
  });
}
