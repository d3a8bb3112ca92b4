/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars --
   Pothos plugins merge into this namespace, and a merged interface repeats every type parameter. */
import type { FieldName, Model, NewRow, Row, Values } from '@mosspole/data';
import type {
  FieldKind,
  FieldNullability,
  InputFieldMap,
  SchemaTypes,
  TypeParam,
} from '@pothos/core';
import type { z } from 'zod';
import type {
  FilterOptions,
  IdOptions,
  ListOptions,
  NoArgs,
  Nullable,
  PothosOptions,
  UpdateOptions,
  UpsertOptions,
  WriteOptions,
} from './options/fields.js';
import type {
  CrudOptions,
  ModelFieldsShape,
  ModelInterfaceOptions,
  ModelObjectOptions,
  RowOfAny,
} from './options/types.js';
import type { MosspolePlugin } from './plugin.js';
import type { EnumOptions } from './types/enums.js';

type Mutation<Types extends SchemaTypes> = PothosOptions<Types, Types['Root'], 'Mutation'>;

declare global {
  export namespace PothosSchemaTypes {
    export interface Plugins<Types extends SchemaTypes> {
      mosspole: MosspolePlugin<Types>;
    }

    export interface SchemaBuilder<Types extends SchemaTypes> {
      /** Declares the GraphQL type of a model's rows. */
      modelObject<M extends Model>(
        model: M,
        options: ModelObjectOptions<Types, NoInfer<M>>,
      ): ObjectRef<Types, Row<M>>;
      /** A model's type, for a hand-written field. It may be declared later. */
      modelRef<M extends Model>(model: M): ObjectRef<Types, Row<M>>;
      /** Adds fields to a model's type, as another module does. */
      modelFields<M extends Model>(model: M, fields: ModelFieldsShape<Types, NoInfer<M>>): void;
      /** A union of models' types. A row from the store knows which member it is. */
      modelUnion<const Models extends readonly Model[]>(
        name: string,
        options: Omit<UnionTypeOptions<Types>, 'types'> & { readonly models: Models },
      ): UnionRef<Types, RowOfAny<Models[number]>>;
      /** An interface that these models' types implement. */
      modelInterface<const Models extends readonly Model[]>(
        name: string,
        options: Omit<ModelInterfaceOptions<Types, NoInfer<Models[number]>>, 'models'> & {
          readonly models: Models;
        },
      ): InterfaceRef<Types, RowOfAny<Models[number]>>;
      /** Names the enum of every field that uses this zod enum. */
      modelEnum<Value extends string>(
        schema: z.ZodType<Value>,
        options: EnumOptions<NoInfer<Value>>,
      ): EnumRef<Types, Value>;
      /** An input type for a hand-written mutation. Its value is what the repository takes. */
      modelInput<
        M extends Model,
        const K extends FieldName<M>,
        const Patch extends boolean = false,
      >(
        model: M,
        options: { readonly name: string; readonly fields: readonly K[]; readonly patch?: Patch },
      ): InputObjectRef<Types, Pick<Patch extends true ? Values<M> : NewRow<M>, K>>;
      /** Declares the usual queries, mutations and subscription of a model. */
      crud<M extends Model>(model: M, options?: CrudOptions<Types, NoInfer<M>>): void;
    }

    export interface RootFieldBuilder<
      Types extends SchemaTypes,
      ParentShape,
      Kind extends FieldKind = FieldKind,
    > {
      /** One row by its key. With `nullable: false`, a missing one is `NOT_FOUND`. */
      byId(
        model: Model,
        options?: PothosOptions<Types, ParentShape, Kind> & IdOptions & Nullable,
      ): FieldRef<Types, unknown>;
      /** A model's rows, with `where`, `orderBy`, `first` and `offset`. */
      list<M extends Model, Args extends InputFieldMap = NoArgs>(
        model: M,
        options?: PothosOptions<Types, ParentShape, Kind> & ListOptions<Types, NoInfer<M>, Args>,
      ): FieldRef<Types, unknown>;
      /** A model's rows as a Relay connection, with keyset cursors. */
      listConnection<M extends Model, Args extends InputFieldMap = NoArgs>(
        model: M,
        options?: PothosOptions<Types, ParentShape, Kind> & ListOptions<Types, NoInfer<M>, Args>,
      ): FieldRef<Types, unknown>;
      /** Count, sum, average, least, greatest and groups of a model's rows. */
      listAggregate<M extends Model, Args extends InputFieldMap = NoArgs>(
        model: M,
        options?: PothosOptions<Types, ParentShape, Kind> & FilterOptions<Types, NoInfer<M>, Args>,
      ): FieldRef<Types, unknown>;
    }

    export interface MutationFieldBuilder<Types extends SchemaTypes, ParentShape> {
      /** Creates a row. With `nullable`, one that its writer may not read is saved, and null is given. */
      create<M extends Model, Args extends InputFieldMap = NoArgs>(
        model: M,
        options?: Mutation<Types> & WriteOptions<Types, NoInfer<M>, Args> & Nullable,
      ): FieldRef<Types, unknown>;
      createMany<M extends Model, Args extends InputFieldMap = NoArgs>(
        model: M,
        options?: Mutation<Types> & WriteOptions<Types, NoInfer<M>, Args>,
      ): FieldRef<Types, unknown>;
      update<M extends Model, Args extends InputFieldMap = NoArgs>(
        model: M,
        options?: Mutation<Types> & UpdateOptions<Types, NoInfer<M>, Args> & IdOptions,
      ): FieldRef<Types, unknown>;
      /** Changes the rows that match a filter, and gives their number. */
      updateMany<M extends Model, Args extends InputFieldMap = NoArgs>(
        model: M,
        options?: Mutation<Types> & Omit<UpdateOptions<Types, NoInfer<M>, Args>, 'nested'>,
      ): FieldRef<Types, unknown>;
      /** Changes the row with a key or unique value, or creates it. */
      upsert<M extends Model, Args extends InputFieldMap = NoArgs>(
        model: M,
        options?: Mutation<Types> & UpsertOptions<Types, NoInfer<M>, Args>,
      ): FieldRef<Types, unknown>;
      delete(model: Model, options?: Mutation<Types> & IdOptions): FieldRef<Types, unknown>;
      /** Deletes the rows that match a filter, and gives their number. */
      deleteMany(model: Model, options?: Mutation<Types>): FieldRef<Types, unknown>;
    }

    export interface SubscriptionFieldBuilder<Types extends SchemaTypes, ParentShape> {
      /** Each change to a model's rows that the subscriber may read. */
      changes<M extends Model, Args extends InputFieldMap = NoArgs>(
        model: M,
        options?: PothosOptions<Types, Types['Root'], 'Subscription'> &
          FilterOptions<Types, NoInfer<M>, Args>,
      ): FieldRef<Types, unknown>;
    }

    export interface FieldOptions<
      Types extends SchemaTypes = SchemaTypes,
      ParentShape = unknown,
      Type extends TypeParam<Types> = TypeParam<Types>,
      Nullable extends FieldNullability<Type> = FieldNullability<Type>,
      Args extends InputFieldMap = InputFieldMap,
      ResolveShape = unknown,
      ResolveReturnShape = unknown,
    > {
      /** The stored fields that the resolver reads. Without it, the whole row is read. */
      needs?: readonly (keyof ParentShape & string)[];
      /** The most runs a minute for each client, as a login should have. Aliases count each. */
      rateLimit?: number;
    }
  }
}
