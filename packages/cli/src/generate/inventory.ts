import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isModel, type ModelInfo, modelsOf } from '@mosspole/data';
import { type GraphQLNamedType, type GraphQLObjectType, isEnumType } from 'graphql';
import { isObjectType, isUnionType } from 'graphql';
import { z } from 'zod';
import { importProjectFile, type Project } from '../project/config.js';
import { listModules } from '../project/modules.js';

/** Something that generated code can import. */
export interface Exported {
  readonly name: string;
  /** An absolute path. */
  readonly file: string;
}

export interface KnownModel extends Exported {
  readonly kind: 'model';
  readonly info: ModelInfo;
  /** Its GraphQL type, if it has one. */
  readonly type: GraphQLObjectType | undefined;
  readonly inDatabase: boolean;
}

export interface KnownEnum extends Exported {
  readonly kind: 'enum';
  /** As they are stored. */
  readonly values: readonly string[];
  /** The first of them as a client spells it. */
  readonly sample: string;
}

export interface KnownUnion extends Exported {
  readonly kind: 'union';
  readonly members: readonly KnownModel[];
}

export type Known = KnownModel | KnownEnum | KnownUnion;

/** The models, enums and unions that the project's modules export, by those names. */
export type Inventory = ReadonlyMap<string, Known>;

export async function takeInventory({ schema, store, paths }: Project): Promise<Inventory> {
  const exported: (Exported & { value: unknown })[] = [];
  for (const folder of listModules(paths)) {
    for (const file of ['models.ts', 'schema.ts'].map((name) =>
      join(paths.modules, folder, name),
    )) {
      const values = existsSync(file) ? await importProjectFile(file) : {};
      for (const [name, value] of Object.entries(values)) exported.push({ name, file, value });
    }
  }

  const { all, inDatabase } = modelsOf(store);
  const types = Object.values(schema.getTypeMap());
  const models: KnownModel[] = [];
  for (const { value, ...place } of exported) {
    const info = isModel(value) ? all.find(({ model }) => model === value) : undefined;
    if (!info) continue;
    const type = types.filter(isObjectType).find((one) => one.extensions.mosspoleModel === info);
    models.push({ ...place, kind: 'model', info, type, inDatabase: inDatabase.includes(info) });
  }

  const others = exported.flatMap(({ value, ...place }): Known[] => {
    if (value instanceof z.ZodEnum) {
      const values = value.options.map(String);
      return [{ ...place, kind: 'enum', values, sample: spellingOf(values, place.name, types) }];
    }
    const { kind, name = '' } = Object(value) as { kind?: string; name?: string };
    const type = kind === 'Union' ? schema.getType(name) : undefined;
    if (!isUnionType(type)) return [];
    const members = type.getTypes().flatMap((one) => models.find((m) => m.type === one) ?? []);
    return members.length === type.getTypes().length ? [{ ...place, kind: 'union', members }] : [];
  });
  return new Map([...others, ...models].map((known) => [known.name, known]));
}

function spellingOf(values: string[], name: string, types: GraphQLNamedType[]): string {
  const enums = types.filter(isEnumType);
  const stored = (type: (typeof enums)[number]): unknown[] => type.getValues().map((v) => v.value);
  const alike = enums.filter((type) => values.every((value) => stored(type).includes(value)));
  const type = alike.find((one) => one.name === name) ?? alike[0];
  return type?.getValues().find(({ value }) => value === values[0])?.name ?? values[0]!;
}
