import {
  type AnyRow,
  type AnyTotals,
  anyone,
  type Field,
  groupBy,
  HAS_STATISTIC,
  isSortable,
  type ModelInfo,
  type Statistic,
  STATISTICS,
  type TotalsArgs,
} from '@mosspole/data';
import { getNamedType, type GraphQLObjectType, type GraphQLResolveInfo } from 'graphql';
import type { Catalog } from '../catalog/catalog.js';
import type { Face } from '../catalog/face.js';
import { mapValues, type SourceField, type TypeRef } from '../catalog/pothos.js';
import type { Aggregate } from '../execution/aggregate.js';
import { loadReferred } from '../execution/loaders.js';
import { Collector } from '../plan/collect.js';
import { fixedEnum } from './enums.js';
import { identifies, namedType, toOutput } from './values.js';

const PARTS: Record<Statistic, { suffix: string; description: string }> = {
  sum: { suffix: 'Sums', description: 'The sum of each number field.' },
  avg: { suffix: 'Averages', description: 'The mean of each number field.' },
  min: { suffix: 'Extremes', description: 'The least value of each field.' },
  max: { suffix: 'Extremes', description: 'The greatest value of each field.' },
};

/** The stored fields behind some GraphQL names. */
type Columns = Record<string, Field>;

/** `CatAggregate`, with the types under it. Only what clients may filter by can be aggregated. */
export function aggregateType(catalog: Catalog, model: ModelInfo): TypeRef {
  const face = catalog.declaredFace(model);
  return catalog.object<Aggregate>(
    `${face.name}Aggregate`,
    `Totals over ${face.name} rows.`,
    () => {
      const fields = totalsFields<Aggregate>(catalog, face, (source, wanted) =>
        source.totals(wanted),
      );
      const keys = groupKeys(face);
      if (Object.keys(keys).length === 0) return fields;
      const by = fixedEnum(
        catalog,
        `${face.name}Field`,
        `What ${face.name} rows can be grouped by.`,
        mapValues(keys, (field, name) => ({ value: field.name, description: `By \`${name}\`.` })),
      );
      fields.groups = {
        type: [groupType(catalog, face)],
        description: 'The same totals for each distinct value of some fields, in order of those.',
        args: { by: { type: [by], required: true, description: 'The fields to group by.' } },
        resolve: (source, args, _context, info: GraphQLResolveInfo) =>
          source.groups({ ...selectedStatistics(face, info), by: args.by as string[] }),
      };
      return fields;
    },
  );
}

function groupType(catalog: Catalog, face: Face): TypeRef {
  return catalog.object<AnyTotals>(
    `${face.name}Group`,
    `Totals over one group of ${face.name} rows.`,
    () => ({
      ...totalsFields<AnyTotals>(catalog, face, (totals) => totals),
      key: {
        type: keyType(catalog, face),
        description: 'What the group has in common.',
        resolve: ({ key }) => key,
      },
    }),
  );
}

function keyType(catalog: Catalog, face: Face): TypeRef {
  const description = 'The values that a group shares. A field that was not grouped by is null.';
  return catalog.object<AnyRow>(`${face.name}GroupKey`, description, () =>
    mapValues(groupKeys(face), (field, name): SourceField<AnyRow> => {
      const target = face.members.get(name)?.kind === 'one' ? field.ref?.target : undefined;
      const convert = toOutput(catalog, field);
      return {
        type: target ? catalog.face(target).ref : namedType(catalog, field),
        nullable: true,
        description: `The group's \`${name}\`.`,
        resolve(key, _args, context) {
          const value = key[field.name] ?? null;
          if (value === null) return null;
          return target
            ? loadReferred(context, target, value)
            : (convert?.(value, context) ?? value);
        },
      };
    }),
  );
}

function totalsFields<Source>(
  catalog: Catalog,
  face: Face,
  totalsOf: (source: Source, wanted: TotalsArgs) => AnyTotals | Promise<AnyTotals>,
): Record<string, SourceField<Source>> {
  const fields: Record<string, SourceField<Source>> = {
    count: {
      type: 'Int',
      description: 'How many rows there are.',
      resolve: async (source) => (await totalsOf(source, {})).count,
    },
  };
  for (const statistic of STATISTICS) {
    const columns = columnsFor(face, statistic);
    if (Object.keys(columns).length === 0) continue;
    const { suffix, description } = PARTS[statistic];
    const type = catalog.object<AnyRow>(
      face.name + suffix,
      `A statistic of ${face.name} fields. Each skips nulls, and is null if there are no values.`,
      () =>
        mapValues(columns, (field, name) => ({
          type: statisticType(catalog, statistic, field),
          nullable: true,
          description: `Of \`${name}\`.`,
          resolve: (values) => values[field.name],
        })),
    );
    fields[statistic] = {
      type,
      description,
      async resolve(source, _args, _context, info: GraphQLResolveInfo) {
        const names = selected(info, getNamedType(info.returnType), info.fieldNodes);
        const wanted = [...names.keys()].flatMap((name) => columns[name]?.name ?? []);
        return (await totalsOf(source, { [statistic]: wanted }))[statistic];
      },
    };
  }
  return fields;
}

function statisticType(catalog: Catalog, statistic: Statistic, field: Field): TypeRef {
  if (statistic === 'min' || statistic === 'max') return namedType(catalog, field);
  if (field.type.kind === 'decimal') return 'Decimal';
  return statistic === 'sum' && field.type.kind === 'int64' ? 'BigInt' : 'Float';
}

function columnsFor(face: Face, statistic: Statistic): Columns {
  const columns: Columns = Object.create(null) as Columns;
  for (const [name, member] of face.allowed('filterable')) {
    if (member.kind !== 'column' || identifies(member.field)) continue;
    if (HAS_STATISTIC[statistic](member.field.type)) columns[name] = member.field;
  }
  return columns;
}

function groupKeys(face: Face): Columns {
  const columns: Columns = {};
  for (const [name, member] of face.allowed('filterable')) {
    if (member.kind === 'column' && isSortable(member.field.type)) columns[name] = member.field;
    // Groups would tell hidden rows apart, so the target must have none.
    if (member.kind === 'one' && member.ref.ref.target.access.read === anyone)
      columns[name] = member.ref;
  }
  return columns;
}

/** The statistics that a selection of groups asks for. */
function selectedStatistics(face: Face, info: GraphQLResolveInfo): TotalsArgs {
  const group = getNamedType(info.returnType) as GraphQLObjectType;
  const parts = selected(info, group, info.fieldNodes);
  const wanted = STATISTICS.filter((statistic) => parts.has(statistic)).map((statistic) => {
    const columns = columnsFor(face, statistic);
    const type = getNamedType(group.getFields()[statistic]!.type);
    const names = [...selected(info, type, parts.get(statistic)!).keys()];
    return [statistic, names.flatMap((name) => columns[name]?.name ?? [])] as const;
  });
  return Object.fromEntries(wanted);
}

type Nodes = GraphQLResolveInfo['fieldNodes'];

/** What is selected under some nodes, by field name whatever the alias. */
function selected(info: GraphQLResolveInfo, type: unknown, nodes: Nodes): Map<string, Nodes> {
  const fields = new Collector(info).subfields(type as GraphQLObjectType, nodes);
  return groupBy([...fields.values()].flat(), (node) => node.name.value);
}
