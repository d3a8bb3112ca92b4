import type { Model } from '@mosspole/data';
import { MutationFieldBuilder, RootFieldBuilder, SubscriptionFieldBuilder } from '@pothos/core';
import type { AnyField, FieldBuilder } from './catalog/pothos.js';
import { aggregateField } from './fields/aggregate.js';
import { byIdField } from './fields/by-id.js';
import { changesField } from './fields/changes.js';
import { connectionField } from './fields/connection.js';
import { createField, createManyField } from './fields/create.js';
import { deleteField, deleteManyField } from './fields/delete.js';
import { listField } from './fields/list.js';
import { updateField, updateManyField, upsertField } from './fields/update.js';

type Make = (t: FieldBuilder, model: Model, options: object) => AnyField;

const atRoot =
  (make: typeof listField): Make =>
  (t, model, options) =>
    make(t, { model }, options);

/** The fields that take a model, by the root type that they usually go on. */
export const ROOT_FIELDS = {
  query: {
    byId: byIdField,
    list: atRoot(listField),
    listConnection: atRoot(connectionField),
    listAggregate: atRoot(aggregateField),
  },
  mutation: {
    create: createField,
    createMany: createManyField,
    update: updateField,
    updateMany: updateManyField,
    upsert: upsertField,
    delete: deleteField,
    deleteMany: deleteManyField,
  },
  subscription: { changes: changesField },
} satisfies Record<string, Record<string, Make>>;

function install({ prototype }: { prototype: unknown }, methods: Record<string, Make>): void {
  for (const [name, make] of Object.entries(methods)) {
    (prototype as Record<string, unknown>)[name] = function (
      this: FieldBuilder,
      model: Model,
      options = {},
    ) {
      return make(this, model, options);
    };
  }
}

install(RootFieldBuilder, ROOT_FIELDS.query);
install(MutationFieldBuilder, ROOT_FIELDS.mutation);
install(SubscriptionFieldBuilder, ROOT_FIELDS.subscription);
