import { valuesPresent } from '../access/judge.js';
import type { AdapterTransaction } from '../adapters/contract.js';
import { messageOf, RequestError } from '../errors.js';
import type { AnyRow, Key, ModelInfo, RefField } from '../model/info.js';
import { keyOf, notFound } from '../model/keys.js';
import { ALWAYS } from '../query/conditions.js';
import { groupBy } from '../query/group.js';
import type { Sources } from '../store/sources.js';
import { checkEntry } from './check-entry.js';
import type { Entry } from './entries.js';
import type { Fault } from './faults.js';
import { Spool } from './spool.js';

interface Placed {
  readonly line: number;
  readonly row: AnyRow;
  /** The references to rows that are still to come, by field name. */
  readonly later: [field: string, value: unknown][];
}

type Postponed = [line: number, key: Key, field: string, value: unknown];

const ROW_FAULTS = ['CONFLICT', 'NOT_FOUND', 'BAD_USER_INPUT'];

/** What the files of one import share. */
export interface Destination {
  readonly sources: Sources;
  readonly transaction: AdapterTransaction;
  /** The ids of faulty rows. To refer to one is no second fault. */
  readonly refused: Map<ModelInfo, Set<unknown>>;
}

/** Writes one file's rows, and goes on past a faulty one so as to find the others. */
export class Loader {
  rows = 0;
  private readonly postponed = new Spool<Postponed>();

  constructor(
    private readonly model: ModelInfo,
    private readonly destination: Destination,
    /** The models of this file and of those after it. */
    private readonly coming: ReadonlySet<ModelInfo>,
    private readonly report: (fault: Fault) => void,
  ) {}

  async load(entries: readonly Entry[]): Promise<void> {
    let batch: Placed[] = [];
    for (const entry of entries) {
      const { row, faults } = checkEntry(this.model, entry);
      if (faults.length === 0) batch.push({ line: entry.line, row, later: [] });
      else this.refuse(row, faults);
    }
    for (const field of this.model.refs.values()) batch = await this.checkReferences(field, batch);
    await this.tryAll(
      batch,
      (part) => this.insert(part),
      ({ line, row }, fault) => {
        const refersToRefused = [...this.model.refs.values()].some(({ name, ref }) =>
          this.destination.refused.get(ref.target)?.has(row[name]),
        );
        this.refuse(row, refersToRefused && !fault.field ? [] : [{ ...fault, line }]);
      },
    );
  }

  /** Sets the references that had to wait for their rows. */
  async finish(): Promise<void> {
    const { model, destination } = this;
    for await (const batch of this.postponed.batches()) {
      for (const [name, links] of groupBy(batch, ([, , field]) => field)) {
        const field = model.fieldsByName.get(name) as RefField;
        const present = await this.present(
          field,
          links.map(([, , , value]) => value),
        );
        for (const [line, , , value] of links)
          if (!present.has(value)) this.dangling(field, line, value);
        const sound = links.filter(([, , , value]) => present.has(value));
        const update = async (part: readonly Postponed[]): Promise<void> => {
          for (const [value, alike] of groupBy(part, (link) => link[3])) {
            await destination.transaction.update(
              model,
              alike.map(([, key]) => key),
              { [name]: value },
            );
          }
        };
        await this.tryAll(sound, update, ([line], fault) => this.report({ ...fault, line }));
      }
    }
  }

  close(): Promise<void> {
    return this.postponed.close();
  }

  private async checkReferences(field: RefField, batch: readonly Placed[]): Promise<Placed[]> {
    const { name, ref } = field;
    const present = await this.present(
      field,
      batch.map(({ row }) => row[name]),
    );
    return batch.filter(({ line, row, later }) => {
      const value = row[name];
      if (ref.target === this.model) present.add(row[ref.target.key[0]!.name]);
      if (value === null || value === undefined || present.has(value)) return true;
      const placeholder = this.coming.has(ref.target) ? this.placeholder(field, row) : undefined;
      if (placeholder === undefined) {
        this.dangling(field, line, value);
        this.refuse(row, []);
        return false;
      }
      later.push([name, value]);
      row[name] = placeholder;
      return true;
    });
  }

  /** What a reference holds until its row has come: null, or else the row's own id. */
  private placeholder(field: RefField, row: AnyRow): unknown {
    const { model } = this;
    const inUnion = [...model.oneOf.values()].some((members) => members.includes(field));
    if (field.nullable && !inUnion) return null;
    return field.ref.target === model ? row[model.key[0]!.name] : undefined;
  }

  private present(
    { ref: { target } }: RefField,
    values: readonly unknown[],
  ): Promise<Set<unknown>> {
    const { sources, transaction } = this.destination;
    const reader = sources.of(target) === sources.of(this.model) ? transaction : sources.of(target);
    const sought = [...new Set(values)].filter((value) => value !== null && value !== undefined);
    return valuesPresent(target.key[0]!, sought, ALWAYS, { read: (query) => reader.read(query) });
  }

  private dangling({ name, ref: { target } }: RefField, line: number, value: unknown): void {
    if (this.destination.refused.get(target)?.has(value)) return;
    const advice = target === this.model ? '' : ` Import ${target.name} first.`;
    this.report({ line, field: name, message: notFound(target, value).message + advice });
  }

  private refuse(row: AnyRow, faults: readonly Fault[]): void {
    const { refused } = this.destination;
    refused.set(
      this.model,
      (refused.get(this.model) ?? new Set()).add(row[this.model.key[0]!.name]),
    );
    faults.forEach(this.report);
  }

  private async insert(batch: readonly Placed[]): Promise<void> {
    const { model } = this;
    const stored = await this.destination.transaction.insert(
      model,
      batch.map(({ row }) => row),
    );
    this.rows += batch.length;
    await this.postponed.add(
      batch.flatMap(({ line, later }, index) =>
        later.map(([field, value]): Postponed => [
          line,
          keyOf(model, stored[index]!),
          field,
          value,
        ]),
      ),
    );
  }

  /** A database refuses a batch without naming the row, so a refused one is tried in halves. */
  private async tryAll<T>(
    items: readonly T[],
    write: (part: readonly T[]) => Promise<void>,
    onFault: (item: T, fault: Omit<Fault, 'line'>) => void,
  ): Promise<void> {
    if (items.length === 0) return;
    const savepoint = await this.destination.transaction.savepoint();
    try {
      await write(items);
    } catch (error) {
      if (!(error instanceof RequestError && ROW_FAULTS.includes(error.code))) throw error;
      await savepoint.rollback();
      await savepoint.release();
      if (items.length === 1) {
        const field = (error.extensions.fields as string[] | undefined)?.join(', ');
        const message = error.cause ? `${error.message} ${messageOf(error.cause)}` : error.message;
        return onFault(items[0]!, { field, message });
      }
      await this.tryAll(items.slice(0, items.length >> 1), write, onFault);
      return this.tryAll(items.slice(items.length >> 1), write, onFault);
    }
    await savepoint.release();
  }
}
