import DataLoader from 'dataloader';
import { DefinitionError, RequestError } from '../errors.js';
import { ChangeStream } from '../events/stream.js';
import { type Change, visibleChanges } from '../events/visible-changes.js';
import { parseFilter } from '../filter/parse.js';
import type { AnyRow, Key, ModelInfo } from '../model/info.js';
import { notFound, parseId } from '../model/keys.js';
import { markRow } from '../model/row-mark.js';
import type { Tuple } from '../query/query.js';
import { toRow } from '../query/rows.js';
import { readByKeys } from '../read/by-id.js';
import { type Column, ownColumns } from '../read/columns.js';
import { type ListArgs, readLists } from '../read/list.js';
import { type PageArgs, Paging } from '../read/page.js';
import { type AnyTotals, readTotals, type TotalsArgs } from '../read/totals.js';
import type { Actor } from '../store/actor.js';
import { Scope } from '../store/scope.js';
import { createRows } from '../write/create.js';
import { deleteRows } from '../write/delete.js';
import { updateRows } from '../write/update.js';
import { upsertRow } from '../write/upsert.js';
import { Write } from '../write/write.js';
import type { ByIdOptions, Page, Repository } from './types.js';

/** `Repository` for a model that is known only at run time. */
export class ModelRepository implements Record<keyof Repository<never>, unknown> {
  private readonly columns: readonly Column[];
  private byKey: DataLoader<Key, Tuple | undefined> | undefined;

  constructor(
    private readonly actor: Actor,
    private readonly model: ModelInfo,
  ) {
    this.columns = ownColumns(model.fields);
  }

  async findById(id: unknown, { lock }: ByIdOptions = {}): Promise<AnyRow | null> {
    const { actor, model, columns } = this;
    const key = parseId(model, id);
    if (!key) return null;
    // It batches and does not cache, so that a read after a write is fresh.
    this.byKey ??= new DataLoader((keys) => readByKeys(actor, model, columns, keys), {
      cache: false,
    });
    const tuple = await (lock ? this.lock(key) : this.byKey.load(key));
    return tuple ? this.toRow(tuple) : null;
  }

  async getById(id: unknown, options?: ByIdOptions): Promise<AnyRow> {
    const row = await this.findById(id, options);
    if (!row) throw notFound(this.model, id);
    return row;
  }

  async findFirst(args: ListArgs = {}): Promise<AnyRow | null> {
    return (await this.findMany({ ...args, first: 1 }))[0] ?? null;
  }

  async findMany(args: ListArgs = {}): Promise<AnyRow[]> {
    return only(await readLists(this.actor, this.model, this.columns, args)).map(this.toRow);
  }

  async findPage(args: PageArgs = {}): Promise<Page<AnyRow>> {
    const page = only(await new Paging(this.actor, this.model, args).read(this.columns));
    const { tuples, hasMore } = page;
    const cursor = (tuple: Tuple | undefined): string | null =>
      tuple ? page.cursorOf(tuple) : null;
    const rows = tuples.map(this.toRow);
    return { rows, startCursor: cursor(tuples[0]), endCursor: cursor(tuples.at(-1)), hasMore };
  }

  async count({ where }: TotalsArgs = {}): Promise<number> {
    return (await this.aggregate({ where })).count;
  }

  async aggregate(args: TotalsArgs = {}): Promise<Omit<AnyTotals, 'key'>> {
    const { key, ...totals } = (await this.groupBy([], args))[0]!;
    return totals;
  }

  async groupBy(by: readonly string[], args: TotalsArgs = {}): Promise<AnyTotals[]> {
    return only(await readTotals(this.actor, this.model, { ...args, by }));
  }

  async create(data: unknown): Promise<AnyRow> {
    return (await createRows(this.actor, this.model, [data], { mustRead: true }))[0]!;
  }

  async createMany(data: readonly unknown[]): Promise<AnyRow[]> {
    const rows = await createRows(this.actor, this.model, data, { indexed: true });
    return rows.filter((row) => row !== undefined);
  }

  async update(id: unknown, patch: unknown): Promise<AnyRow> {
    return (await updateRows(this.actor, this.model, { id }, patch))[0]!;
  }

  async updateMany(where: unknown, patch: unknown): Promise<number> {
    return (await updateRows(this.actor, this.model, { where }, patch)).length;
  }

  upsert(options: { where: unknown; create: AnyRow; update: unknown }): Promise<AnyRow> {
    const { model } = this;
    return upsertRow(this.actor, model, options.where, {
      create: (actor, values) => actor.rows(model).create({ ...options.create, ...values }),
      update: (actor, id) => actor.rows(model).update(id, options.update),
    });
  }

  async delete(id: unknown): Promise<AnyRow> {
    return (await deleteRows(this.actor, this.model, { id }))[0]!;
  }

  async deleteMany(where: unknown): Promise<number> {
    return (await deleteRows(this.actor, this.model, { where })).length;
  }

  changes({ where }: TotalsArgs = {}): AsyncIterableIterator<Change> {
    const { actor, model } = this;
    parseFilter(model, where, actor.policy);
    const { surroundings } = actor.scope;
    const scope = new Scope({ ...surroundings, sharesReads: true });
    return new ChangeStream(surroundings.feed, model, (commit) =>
      visibleChanges(actor.afresh(scope), model, where, commit),
    );
  }

  dangerouslySkipRules(): ModelRepository {
    return this.actor.skippingRules().rows(this.model);
  }

  private readonly toRow = (tuple: Tuple): AnyRow =>
    markRow(this.model, toRow(this.model.fields, tuple));

  private lock(key: Key): Promise<Tuple | undefined> {
    if (!this.actor.scope.transaction) {
      throw new DefinitionError('`lock` works only in a transaction or a mutation field.');
    }
    return Write.run(this.actor, this.model, async ({ actor }) => {
      return (await readByKeys(actor, this.model, this.columns, [key], true))[0];
    });
  }
}

function only<T>([result]: readonly (T | RequestError)[]): T {
  if (result instanceof RequestError) throw result;
  return result!;
}
