import type { GraphQLResolveInfo } from 'graphql';
import { type Catalog, catalogOf } from '../catalog/catalog.js';
import type { Face, Shown } from '../catalog/face.js';
import {
  addArgs,
  type AnyField,
  type Args,
  type FieldBuilder,
  type FieldOptions,
  type InputValues,
  outputField,
  type OutputType,
} from '../catalog/pothos.js';
import type { Usage } from '../plan/usage.js';

type Resolve<Source> = (
  source: Source,
  args: Args,
  context: object,
  info: GraphQLResolveInfo,
) => unknown;

/** A generated field. */
export interface FieldSpec<Source> extends OutputType {
  readonly description: string | undefined;
  readonly usage?: Usage;
  /** What it shows of its model's type, for filters, orders and inputs. */
  readonly shows?: { readonly face: Face; readonly member: Shown } | undefined;
  /** Called once every type has all its fields. */
  args?(): InputValues;
  readonly resolve: Resolve<Source>;
  readonly subscribe?: Resolve<unknown>;
}

/**
 * Makes a Pothos field of a spec, passing the caller's other options on. A mistake in making the
 * spec is noted under the field's name, so that all mistakes are reported together.
 */
export function defineField<Source>(
  t: FieldBuilder,
  options: FieldOptions,
  make: (catalog: Catalog) => FieldSpec<Source>,
): AnyField {
  const catalog = catalogOf(t.builder);
  let spec: FieldSpec<Source>;
  try {
    spec = make(catalog);
  } catch (error) {
    const standIn = outputField(t, { type: 'Boolean' });
    standIn.onFirstUse(({ parentType, name }) => catalog.report(`${parentType}.${name}`, error));
    return standIn;
  }

  const { usage, shows, args, ...pothos } = spec;
  const field = outputField(t, {
    ...options,
    ...pothos,
    nullable: spec.nullable ?? false,
    description: options.description ?? spec.description,
    extensions: { ...options.extensions, mosspole: usage },
  });
  field.onFirstUse((config) => {
    const { parentType, name } = config;
    const { deprecationReason } = options;
    if (t.kind === 'Object') shows?.face.members.set(name, { ...shows.member, deprecationReason });
    if (args) catalog.defer(`${parentType}.${name}`, () => addArgs(t, config, args()));
  });
  return field;
}
