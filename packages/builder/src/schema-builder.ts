import type { Model } from '@mosspole/data';
import SchemaBuilder from '@pothos/core';
import type { z } from 'zod';
import { catalogOf } from './catalog/catalog.js';
import type { Builder, TypeRef } from './catalog/pothos.js';
import { type CrudOptions, declareCrud } from './fields/crud.js';
import { declareEnum, type EnumOptions } from './types/enums.js';
import {
  addFields,
  declareInterface,
  declareObject,
  declareUnion,
  type FieldsOf,
} from './types/objects.js';
import { RowInput } from './writes/row-input.js';

interface Members {
  readonly models: readonly Model[];
}

// Their public types are in global-types.ts.
Object.assign(SchemaBuilder.prototype, {
  modelObject(this: Builder, model: Model, options: object): TypeRef {
    const catalog = catalogOf(this);
    return declareObject(catalog, catalog.info(model), options);
  },

  modelRef(this: Builder, model: Model): TypeRef {
    const catalog = catalogOf(this);
    return catalog.face(catalog.info(model)).ref;
  },

  modelFields(this: Builder, model: Model, fields: FieldsOf): void {
    const catalog = catalogOf(this);
    addFields(catalog, catalog.info(model), fields);
  },

  modelUnion(this: Builder, name: string, options: Members): TypeRef {
    const catalog = catalogOf(this);
    return declareUnion(catalog, name, {
      ...options,
      models: options.models.map((one) => catalog.info(one)),
    });
  },

  modelInterface(this: Builder, name: string, options: Members): TypeRef {
    const catalog = catalogOf(this);
    return declareInterface(catalog, name, {
      ...options,
      models: options.models.map((one) => catalog.info(one)),
    });
  },

  modelEnum(this: Builder, schema: z.core.$ZodType, options: EnumOptions): TypeRef {
    return declareEnum(catalogOf(this), schema, options);
  },

  modelInput(
    this: Builder,
    model: Model,
    options: { name: string; fields: readonly string[]; patch?: boolean },
  ): TypeRef {
    const catalog = catalogOf(this);
    const { name, fields, patch = false } = options;
    return new RowInput(catalog, catalog.info(model), { fields, patch }).type(name);
  },

  crud(this: Builder, model: Model, options: CrudOptions = {}): void {
    declareCrud(catalogOf(this), model, options);
  },
});
