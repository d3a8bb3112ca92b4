import SchemaBuilder, { type NormalizeSchemeBuilderOptions } from '@pothos/core';
import '@pothos/plugin-dataloader';
import '@pothos/plugin-relay';
import type { Context } from './execution/context.js';
import './field-builder.js';
import './global-types.js';
import './plugin.js';
import './schema-builder.js';
import { RELAY_DESCRIPTIONS } from './types/connections.js';
import type { Scalars } from './types/scalars.js';

type UserTypes = Partial<PothosSchemaTypes.UserSchemaTypes>;

/** Pothos's `SchemaTypes` for a builder from `createBuilder<Own>()`. */
export type BuilderTypes<Own extends UserTypes = object> = PothosSchemaTypes.ExtendDefaultTypes<
  Omit<Own, 'Context' | 'Scalars' | 'DefaultFieldNullability'> & {
    Context: Context & (Own extends { Context: infer Extra } ? Extra : unknown);
    Scalars: Own extends { Scalars: infer Extra }
      ? Omit<Scalars, keyof Extra> & Extra
      : Omit<Scalars, never>;
    DefaultFieldNullability: Own extends { DefaultFieldNullability: true } ? true : false;
  }
>;

export type BuilderOptions<Own extends UserTypes> = Partial<
  NormalizeSchemeBuilderOptions<BuilderTypes<Own>>
>;

/**
 * An ordinary Pothos `SchemaBuilder` with the Mosspole, Relay and dataloader plugins. Its fields are
 * non-null unless they say otherwise, and its root types need no declaring.
 */
export function createBuilder<Own extends UserTypes = object>(
  options?: BuilderOptions<Own>,
): PothosSchemaTypes.SchemaBuilder<BuilderTypes<Own>>;
export function createBuilder(
  options: { plugins?: string[]; relay?: object; defaultFieldNullability?: boolean } = {},
): object {
  const { plugins = [], relay, defaultFieldNullability = false } = options;
  return new SchemaBuilder({
    ...options,
    defaultFieldNullability,
    relay: { ...RELAY_DESCRIPTIONS, ...relay },
    // The last plugin's wrapper is the innermost: a transaction must see an error that another
    // plugin would turn into a result.
    plugins: [
      ...new Set([...plugins.filter((name) => name !== 'mosspole'), 'relay', 'dataloader']),
      'mosspole',
    ],
  } as never);
}
