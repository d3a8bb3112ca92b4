import type { Field, ModelInfo, RefField, Sources } from '@mosspole/data';
import {
  type FieldNode,
  getNamedType,
  getNullableType,
  isLeafType,
  type GraphQLObjectType,
  isObjectType,
  isUnionType,
  type OperationDefinitionNode,
} from 'graphql';
import { isUntouched } from '../execution/wrap.js';
import { Collector, type Request } from './collect.js';
import type { Level, Part, Plan, RootPlan, RowPlan, Selected, Selection } from './nodes.js';
import { modelOf, type Usage, usageOf } from './usage.js';

/** Beyond these, fields are left to the loaders. MySQL joins 61 tables at most. */
const MAX_JOINS = 12;
const MAX_FIELDS = 2000;

/** Turns a query's selection into the statements that read it. */
export function planQuery(
  request: Request,
  operation: OperationDefinitionNode,
  sources: Sources,
): Plan {
  return new Planner(request, sources).plan(operation);
}

/** A place in a level: the level's own row, or one that is joined to it. */
interface Place {
  readonly level: Level;
  readonly path: readonly RefField[];
}

class Planner {
  private readonly collector: Collector;
  private readonly joins = new Map<Level, Set<string>>();
  private fields = 0;
  private complete = true;

  constructor(
    private readonly request: Request,
    private readonly sources: Sources,
  ) {
    this.collector = new Collector(request);
  }

  plan(operation: OperationDefinitionNode): Plan {
    const queryType = this.request.schema.getQueryType()!;
    const roots = new Map<string, RootPlan | 'typename'>();
    for (const selected of this.select(queryType, [operation])) {
      const root = typeof selected === 'string' ? 'typename' : this.root(selected);
      if (root) roots.set(typeof selected === 'string' ? selected : selected.key, root);
      else this.complete = false;
    }
    const { switches } = this.collector;
    // The executor raises an error for a switch that is null.
    const complete = this.complete && ![...switches.values()].includes(null);
    return { queryType, roots, complete, switches };
  }

  /** The selected fields in order. `__typename` is given as its response key. */
  private select(
    type: GraphQLObjectType,
    nodes: readonly (FieldNode | OperationDefinitionNode)[],
  ): (Selected | string)[] {
    if (type.isTypeOf) this.complete = false;
    return [...this.collector.subfields(type, nodes)].flatMap(
      ([key, found]): (Selected | string)[] => {
        this.fields++;
        const name = found[0]!.name.value;
        const definition = type.getFields()[name];
        // Assigning to this key would set a plain object's prototype.
        if (key === '__proto__' || (!definition && name !== '__typename')) this.complete = false;
        return name === '__typename'
          ? [key]
          : definition
            ? [{ key, nodes: found, definition }]
            : [];
      },
    );
  }

  /** Another plugin's wrapper may change a field's arguments or look at its rows. */
  private usage({ definition }: Selected): Usage | undefined {
    return isUntouched(definition) ? usageOf(definition) : undefined;
  }

  private root(selected: Selected): RootPlan | undefined {
    const usage = this.usage(selected);
    const type = getNamedType(selected.definition.type);
    if (!usage || !('argsOf' in usage) || !isObjectType(type) || this.fields > MAX_FIELDS) return;
    const level: Level = { model: usage.model, columns: [], branches: [] };
    const place = { level, path: [] };
    if (usage.kind !== 'connection') {
      const row = this.row(place, usage.model, type, selected.nodes);
      return { ...selected, usage, level, row, parts: undefined };
    }
    const rows: RowPlan[] = [];
    const parts = this.parts(place, type, selected.nodes, rows);
    if (!parts) return;
    const cells = usage.model.key.map((field) => ({ field, index: this.column(place, field) }));
    const row = {
      model: usage.model,
      typeName: rows[0]?.typeName ?? usage.model.name,
      keyIndex: cells[0]!.index,
      cells: [...cells, ...rows.flatMap((one) => one.cells)],
      selections: rows.flatMap((one) => one.selections),
    };
    return { ...selected, usage, level, row, parts };
  }

  /** Undefined if a field has been wrapped or added, since it might look at anything. */
  private parts(
    place: Place,
    type: GraphQLObjectType,
    nodes: readonly FieldNode[],
    rows: RowPlan[],
  ): Part[] | undefined {
    const parts: Part[] = [];
    for (const selected of this.select(type, nodes)) {
      if (typeof selected === 'string') {
        parts.push({ kind: 'typename', key: selected, typeName: type.name });
        continue;
      }
      const { key, definition } = selected;
      const { name } = definition;
      const inner = getNamedType(definition.type) as GraphQLObjectType;
      if (!isUntouched(definition)) return undefined;
      if (name === 'nodes' || name === 'node') {
        rows.push(this.row(place, place.level.model, inner, selected.nodes));
        parts.push({ kind: name, key, row: rows.at(-1)! });
      } else if (name === 'edges' || name === 'pageInfo') {
        const within = this.parts(place, inner, selected.nodes, rows);
        if (!within) return undefined;
        parts.push({ kind: name, key, parts: within });
      } else if (/^(totalCount|cursor|(start|end)Cursor|has(Next|Previous)Page)$/.test(name)) {
        parts.push({ kind: 'value', key, name });
      } else return undefined;
    }
    return parts;
  }

  private row(
    place: Place,
    model: ModelInfo,
    type: GraphQLObjectType,
    nodes: readonly FieldNode[],
  ): RowPlan {
    const needed = new Set<Field>(type.isTypeOf ? model.fields : model.key);
    const selections = this.select(type, nodes).map((selected): Selection => {
      if (typeof selected === 'string') return { kind: 'typename', key: selected };
      const usage = this.usage(selected);
      const planned = usage && this.selection(place, model, selected, usage);
      if (planned?.kind === 'column') needed.add(planned.field);
      if (planned) return planned;
      const named = usage ? undefined : namedNeeds(selected, model);
      for (const field of named ?? neededBy(usage, model)) needed.add(field);
      const { resolve, type: result } = selected.definition;
      if (named && resolve && isLeafType(getNullableType(result)))
        return { ...selected, kind: 'computed' };
      this.complete = false;
      return { ...selected, kind: 'resolver' };
    });
    const cells = [...needed].map((field) => ({ field, index: this.column(place, field) }));
    const keyIndex = this.column(place, model.key[0]!);
    return { model, typeName: type.name, keyIndex, cells, selections };
  }

  private selection(
    place: Place,
    model: ModelInfo,
    selected: Selected,
    usage: Usage,
  ): Selection | undefined {
    if (usage.kind === 'column') {
      const { field, convert } = usage;
      return { ...selected, kind: 'column', field, convert, index: this.column(place, field) };
    }
    if (this.fields > MAX_FIELDS) return undefined;
    const type = getNamedType(selected.definition.type);
    if (usage.kind === 'list' && usage.link && isObjectType(type)) {
      const level: Level = { model: usage.model, columns: [], branches: [] };
      const row = this.row({ level, path: [] }, usage.model, type, selected.nodes);
      const branch = {
        ...selected,
        usage,
        level,
        row,
        parentKey: this.column(place, model.key[0]!),
      };
      place.level.branches.push(branch);
      return { ...selected, kind: 'many', branch };
    }
    if (usage.kind !== 'one' || !usage.refs.every((ref) => this.join(place, ref))) return undefined;
    const types = isUnionType(type) ? type.getTypes() : isObjectType(type) ? [type] : [];
    const members = usage.refs.map(({ ref }) => types.find((one) => modelOf(one) === ref.target));
    if (members.includes(undefined)) return undefined;
    const targets = usage.refs.map((ref, index) =>
      this.row(
        { ...place, path: [...place.path, ref] },
        ref.ref.target,
        members[index]!,
        selected.nodes,
      ),
    );
    return { ...selected, kind: 'one', targets };
  }

  /** Whether the level can join the row that a reference points to. */
  private join({ level, path }: Place, ref: RefField): boolean {
    if (!this.sources.canJoin(level.model, ref.ref.target)) return false;
    const joins = this.joins.get(level) ?? new Set();
    const name = [...path, ref].map((step) => step.name).join();
    if (joins.size >= MAX_JOINS && !joins.has(name)) return false;
    this.joins.set(level, joins.add(name));
    return true;
  }

  /** Where a field stands in the level's tuples. Each is read once, whatever its aliases. */
  private column({ level: { columns }, path }: Place, field: Field): number {
    const index = columns.findIndex(
      (column) =>
        column.field === field &&
        column.path.length === path.length &&
        column.path.every((step, at) => step === path[at]),
    );
    return index < 0 ? columns.push({ path, field }) - 1 : index;
  }
}

/** What a field that is left to its resolver reads of its row: all of it, unless it is ours. */
function neededBy(usage: Usage | undefined, model: ModelInfo): readonly Field[] {
  if (usage?.kind === 'one') return usage.refs;
  return usage?.owner ? model.key : model.fields;
}

function namedNeeds({ definition }: Selected, model: ModelInfo): readonly Field[] | undefined {
  const { needs } = (definition.extensions.pothosOptions ?? {}) as { needs?: readonly string[] };
  if (!needs || !isUntouched(definition)) return undefined;
  return model.fields.filter(({ name }) => needs.includes(name));
}
