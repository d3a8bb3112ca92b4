import {
  type Actor,
  type AnyRow,
  badInput,
  chunks,
  coerceId,
  createRows,
  type Issue,
  type Link,
  type ModelInfo,
  notFound,
  type Path,
  Validator,
} from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import type { Args } from '../catalog/pothos.js';
import { fromInput } from '../types/values.js';
import type { NestedInput } from './nested-input.js';
import { reportedAt, under } from './paths.js';
import type { RowInput } from './row-input.js';

interface Asked {
  readonly relation: NestedInput;
  readonly path: Path;
  readonly create: readonly AnyRow[];
  readonly connect: readonly unknown[];
  readonly disconnect: readonly unknown[];
}

/**
 * The related rows that one input writes. Every step goes through a repository, so each row is
 * under its own model's rules.
 */
export class NestedWrite {
  private readonly asked: Asked[];

  constructor(
    catalog: Catalog,
    private readonly actor: Actor,
    private readonly input: RowInput,
    given: Args,
    context: object,
    private readonly path: Path,
  ) {
    this.asked = input.nested.flatMap((relation) => {
      const operations = given[relation.name] as Args | null | undefined;
      if (!operations) return [];
      const at = [...path, relation.name];
      const list = (name: string): unknown[] => [operations[name] || []].flat();
      const ids = (name: string): unknown[] =>
        list(name).map((id) =>
          fromInput(catalog, relation.target.key[0]!, id, context, [...at, name]),
        );
      const create = list('create').map((one) => relation.created.values(one as Args, context, at));
      return [
        { relation, path: at, create, connect: ids('connect'), disconnect: ids('disconnect') },
      ];
    });
  }

  get isEmpty(): boolean {
    return this.asked.length === 0;
  }

  /** Refuses at once, with every bad field of every row, what would otherwise fail row by row. */
  check(values: AnyRow): void {
    const { model, options } = this.input;
    const issues: Issue[] = [];
    const validate = (
      of: ModelInfo,
      row: AnyRow,
      path: Path,
      patch: boolean,
      later: unknown[],
    ): void => {
      const found: Issue[] = [];
      const validator = new Validator(of, found, path);
      if (patch) validator.patch(row);
      else validator.newRow(row, this.actor.viewer.id ?? '');
      issues.push(...found.filter((issue) => !later.includes(issue.path[path.length])));
    };
    validate(
      model,
      values,
      this.path,
      options.patch,
      this.asked.map(({ relation }) => relation.ref?.name),
    );
    for (const { relation, path, create, connect, disconnect } of this.asked) {
      const { ref, link, target, isList } = relation;
      create.forEach((row, index) => {
        validate(target, row, [...path, 'create', ...(isList ? [index] : [])], false, [
          link?.toParent.name,
        ]);
      });
      const choices =
        create.length + connect.length + disconnect.length + Number(!!ref && ref.name in values);
      if (ref && choices > 1) issues.push({ path, message: `Set ${ref.name} in one way only` });
      const written = [
        model,
        ...(ref && create.length === 0 ? [] : [target]),
        ...(link ? [link.toParent.model] : []),
      ];
      this.actor.scope.surroundings.sources.checkWritable(written, written.length);
    }
    if (issues.length > 0) throw badInput(issues);
  }

  /** Writes what the row will refer to, and gives the values of those references. */
  async before(): Promise<AnyRow> {
    const values: AnyRow = {};
    for (const { relation, path, create, connect, disconnect } of this.asked) {
      const { ref, target } = relation;
      if (!ref) continue;
      if (disconnect.length > 0) values[ref.name] = null;
      if (connect.length > 0) values[ref.name] = connect[0];
      if (!create[0]) continue;
      const row = await reportedAt(
        under([...path, 'create']),
        this.actor.rows(target).create(create[0]),
      );
      values[ref.name] = row[target.key[0]!.name];
    }
    return values;
  }

  /** Writes what refers to the row. */
  async after(row: AnyRow): Promise<void> {
    const parent = row[this.input.model.key[0]!.name];
    for (const asked of this.asked) {
      const { link } = asked.relation;
      if (link)
        await (link.onward
          ? this.writeLinks(asked, link, parent)
          : this.writeChildren(asked, link, parent));
    }
  }

  private async writeChildren(asked: Asked, { toParent }: Link, parent: unknown): Promise<void> {
    const { target } = asked.relation;
    const key = target.key[0]!.name;
    const move = async (ids: readonly unknown[], where: object, to: unknown): Promise<void> => {
      if (ids.length === 0) return;
      await this.requireAll(target, key, ids, where);
      await this.actor
        .rows(target)
        .updateMany({ ...where, [key]: { in: ids } }, { [toParent.name]: to });
    };
    await move(asked.disconnect, { [toParent.name]: { eq: parent } }, null);
    await move(asked.connect, {}, parent);
    await this.create(
      asked,
      asked.create.map((row) => ({ ...row, [toParent.name]: parent })),
    );
  }

  private async writeLinks(
    asked: Asked,
    { toParent, onward }: Link,
    parent: unknown,
  ): Promise<void> {
    const { target } = asked.relation;
    const { model } = toParent;
    const own = { [toParent.name]: { eq: parent } };
    const { name } = onward!;
    if (asked.disconnect.length > 0) {
      await this.requireAll(model, name, asked.disconnect, own, target);
      await this.actor.rows(model).deleteMany({ ...own, [name]: { in: asked.disconnect } });
    }
    const created = (await this.create(asked, asked.create)).map((row) => {
      if (!row) throw this.actor.policy.denial(`attach a ${target.name} that you could not read`);
      return row[target.key[0]!.name];
    });
    const unlinked = await this.missing(model, name, asked.connect, own);
    const links = [...unlinked, ...created].map((id) => ({ [toParent.name]: parent, [name]: id }));
    if (links.length > 0) await createRows(this.actor, model, links);
  }

  private async create(
    { relation, path }: Asked,
    rows: readonly AnyRow[],
  ): Promise<(AnyRow | undefined)[]> {
    if (rows.length === 0) return [];
    return reportedAt(
      under([...path, 'create']),
      createRows(this.actor, relation.target, rows, { indexed: relation.isList }),
    );
  }

  private async requireAll(
    model: ModelInfo,
    field: string,
    ids: readonly unknown[],
    where: object,
    named = model,
  ): Promise<void> {
    const [absent] = await this.missing(model, field, ids, where);
    if (absent !== undefined) throw notFound(named, absent);
  }

  /** The ids that no readable row under `where` has in the field. */
  private async missing(
    model: ModelInfo,
    field: string,
    ids: readonly unknown[],
    where: object,
  ): Promise<unknown[]> {
    const { type } = model.fieldsByName.get(field)!;
    const sought = new Map(ids.map((id) => [coerceId(type, id), id]));
    for (const chunk of chunks([...sought.values()], Math.min(this.actor.limits.pageSize, 1000))) {
      const rows = await this.actor
        .rows(model)
        .findMany({ where: { ...where, [field]: { in: chunk } } });
      for (const row of rows) sought.delete(row[field]);
    }
    return [...sought.values()];
  }
}
