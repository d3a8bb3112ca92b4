import { isModel, type Model, type ModelInfo } from '@mosspole/data';
import { FieldBuilder, type SchemaTypes } from '@pothos/core';
import type { AnyField, Builder, FieldOptions } from './catalog/pothos.js';
import { aggregateField } from './fields/aggregate.js';
import { columnField } from './fields/column.js';
import { connectionField } from './fields/connection.js';
import { listField, reverseField } from './fields/list.js';
import { oneField, type OneOptions } from './fields/one.js';
import type { Origin, SubjectOptions } from './fields/subject.js';

/** The `t` of a model's type: Pothos's field builder, and the fields that need to know the model. */
export class ModelFields extends FieldBuilder<SchemaTypes, unknown> {
  constructor(
    builder: Builder,
    private readonly model: ModelInfo,
    kind: 'Object' | 'Interface' = 'Object',
  ) {
    super(builder, kind, kind);
  }

  column(name: string, options: FieldOptions = {}): AnyField {
    return columnField(this, this.model, name, options);
  }

  one(
    ...args: [name: string, options?: OneOptions] | [Model, via: string, options?: OneOptions]
  ): AnyField {
    const [first, second, third] = args;
    return isModel(first)
      ? reverseField(this, this.children(first, second as string), third ?? {})
      : oneField(this, this.model, first, (second ?? {}) as OneOptions);
  }

  many(model: Model, via: string, options: SubjectOptions = {}): AnyField {
    return listField(this, this.children(model, via), options);
  }

  manyConnection(model: Model, via: string, options: SubjectOptions = {}): AnyField {
    return connectionField(this, this.children(model, via), options);
  }

  manyAggregate(model: Model, via: string, options: SubjectOptions = {}): AnyField {
    return aggregateField(this, this.children(model, via), options);
  }

  private children(model: Model, via: string): Required<Origin> {
    return { model, parent: { model: this.model, via } };
  }
}
