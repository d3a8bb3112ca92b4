import { DefinitionError, type Link, type Model, type ModelInfo } from '@mosspole/data';
import { type Catalog, fieldNamed, refNamed } from '../catalog/catalog.js';
import { type Face, targetOf } from '../catalog/face.js';
import type { Args, FieldOptions, InputValues } from '../catalog/pothos.js';
import { filterType, toFilter } from '../types/filters.js';
import { orderType, toOrder } from '../types/orders.js';

/** Which rows a list, connection, aggregate or change field is about. */
export interface SubjectOptions extends FieldOptions {
  readonly filter?: boolean;
  readonly sort?: boolean;
  readonly search?: readonly string[];
  readonly where?: object | ((args: Args, context: object) => unknown);
  readonly orderBy?: unknown;
  readonly to?: string;
}

/** All the rows of a model, or those that refer to a parent by `via`. */
export interface Origin {
  readonly model: Model;
  readonly parent?: { readonly model: ModelInfo; readonly via: string };
}

export class Subject {
  readonly model: ModelInfo;
  readonly face: Face;
  readonly link: Link | undefined;
  readonly owner: ModelInfo | undefined;

  constructor(
    private readonly catalog: Catalog,
    { model, parent }: Origin,
    private readonly options: SubjectOptions,
  ) {
    const start = catalog.info(model);
    this.owner = parent?.model;
    this.link = parent && linkTo(parent.model, start, parent.via, options.to);
    this.model = this.link ? targetOf(this.link) : start;
    this.face = catalog.declaredFace(this.model);
    for (const name of options.search ?? []) {
      if (fieldNamed(this.model, name).type.kind === 'text') continue;
      throw new DefinitionError(
        `search needs text fields, and ${this.model.name}.${name} is none.`,
      );
    }
  }

  /** `Cat rows`, or `Its Cat rows`, to start a description. */
  get rows(): string {
    return `${this.link ? 'its ' : ''}${this.face.name} rows`;
  }

  filterArgs(): InputValues {
    const { filter = true, search } = this.options;
    const args: InputValues = {};
    if (filter)
      args.where = {
        type: filterType(this.catalog, this.model),
        description: 'Keeps the rows that match.',
      };
    if (search) {
      const description = `Keeps the rows whose ${search.join(' or ')} contains this, in any case.`;
      args.query = { type: 'String', description };
    }
    return args;
  }

  sortArgs(): InputValues {
    const type = this.options.sort === false ? undefined : orderType(this.catalog, this.model);
    const description = 'The sort columns. The key is always the last.';
    return type ? { orderBy: { type: [type], description } } : {};
  }

  where(args: Args, context: object): unknown {
    const { where: fixed, search, filter = true } = this.options;
    const asked = filter
      ? (toFilter(this.catalog, this.model, args.where, context) ?? undefined)
      : undefined;
    const parts: unknown[] = [];
    if (fixed) parts.push(typeof fixed === 'function' ? fixed(args, context) : fixed);
    if (search && typeof args.query === 'string') {
      const match = { contains: args.query, ignoreCase: true };
      parts.push({ or: search.map((name) => ({ [name]: match })) });
    }
    return parts.length === 0 ? asked : { and: asked ? [asked, ...parts] : parts };
  }

  orderBy(args: Args): unknown {
    const asked =
      this.options.sort === false ? undefined : (args.orderBy as unknown[] | null | undefined);
    return asked?.length
      ? asked.map((item) => toOrder(this.catalog, this.model, item))
      : this.options.orderBy;
  }

  /** The key of the row that the field is on. */
  parentKey(row: Args): unknown {
    const { name } = this.owner!.key[0]!;
    if (row[name] !== undefined) return row[name];
    throw new DefinitionError(`A resolver returned a ${this.owner!.name} without its ${name}.`);
  }
}

function linkTo(parent: ModelInfo, holder: ModelInfo, via: string, to: string | undefined): Link {
  const toParent = refNamed(holder, via);
  if (toParent.ref.target !== parent) {
    throw new DefinitionError(
      `${holder.name}.${via} refers to ${toParent.ref.target.name}, not to ${parent.name}.`,
    );
  }
  const onward = to === undefined ? undefined : refNamed(holder, to);
  if (onward && !isUnique(holder, [via, onward.name])) {
    throw new DefinitionError(
      `a link model needs each pair once. Give ${holder.name} key: ['${via}', '${to}'].`,
    );
  }
  return { toParent, onward };
}

/** Whether no two rows can share the values of these fields. */
export function isUnique(model: ModelInfo, names: readonly string[]): boolean {
  return [model.key, ...model.unique].some((fields) =>
    fields.every(({ name }) => names.includes(name)),
  );
}
