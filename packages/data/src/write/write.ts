import { type Evidence, judge, reveal, valuesPresent } from '../access/judge.js';
import type { WriteAction } from '../access/policy.js';
import type { AdapterTransaction } from '../adapters/contract.js';
import { badInput, type Issue, type Path } from '../errors.js';
import type { RowChange } from '../events/commit.js';
import type { HookContext } from '../model/hooks.js';
import type { AnyRow, Field, ModelInfo } from '../model/info.js';
import { keyOf, notFound } from '../model/keys.js';
import { ALWAYS, NEVER, plain } from '../query/conditions.js';
import type { Condition, RowQuery, Tuple } from '../query/query.js';
import { toRow } from '../query/rows.js';
import { readByKeys } from '../read/by-id.js';
import { ownColumns } from '../read/columns.js';
import type { Actor } from '../store/actor.js';
import type { Transaction } from '../store/transaction.js';
import { ImpossibleId, Validator } from './validate.js';

/** Refuses early what the rules allow for no row at all, before any input is looked at. */
export function checkMayEver({ policy }: Actor, model: ModelInfo, action: WriteAction): void {
  if (policy.writable(model, action) === NEVER) throw policy.denial(`${action} a ${model.name}`);
}

/** Runs a validation, and throws with all that it found. */
export function validated<T>(model: ModelInfo, check: (at: (path?: Path) => Validator) => T): T {
  const issues: Issue[] = [];
  const result = check((path) => new Validator(model, issues, path));
  if (issues.length > 0) throw badInput(issues);
  return result;
}

/** The steps that creating, updating and deleting share, inside their transaction. */
export class Write implements Evidence {
  readonly transaction: Transaction;

  private constructor(readonly actor: Actor) {
    this.transaction = actor.scope.transaction!;
  }

  /** Begins at once, so that what the work reads is read under the model's lock. */
  static run<T>(actor: Actor, model: ModelInfo, work: (write: Write) => Promise<T>): Promise<T> {
    return Write.runLazily(actor, async (write) => {
      await write.writer(model, 0);
      return work(write);
    });
  }

  /** Begins only when the work asks for a writer. */
  static runLazily<T>(actor: Actor, work: (write: Write) => Promise<T>): Promise<T> {
    return actor.transaction((inner) => work(new Write(inner)), true);
  }

  read(query: RowQuery): Promise<Tuple[]> {
    return this.actor.scope.read(query);
  }

  /** The adapter's transaction, to which `rows` rows are about to be written. */
  writer(model: ModelInfo, rows: number): Promise<AdapterTransaction> {
    return this.transaction.writer(model, rows);
  }

  record(change: RowChange): void {
    this.transaction.changes.push(change);
  }

  /** Call it for each hook that runs. */
  hookContext(): HookContext {
    this.transaction.ranHooks = true;
    return { viewer: this.actor.viewer, repo: this.actor.repo };
  }

  /** Whole rows with nothing hidden, locked in key order so that writers do not cross. */
  async lock(model: ModelInfo, where: Condition, limit?: number): Promise<AnyRow[]> {
    if (where === NEVER) return [];
    const select = model.fields.map(plain);
    const orderBy = model.key.map((field) => ({ term: plain(field), descending: false }));
    const tuples = await this.read({ model, select, where, orderBy, limit, lock: true });
    return tuples.map((tuple) => toRow(model.fields, tuple));
  }

  /** The rows as they stand now. One that is gone stays as it was. */
  async reload(model: ModelInfo, rows: readonly AnyRow[]): Promise<AnyRow[]> {
    const keys = rows.map((row) => keyOf(model, row));
    const all = ownColumns(model.fields);
    const tuples = await readByKeys(this.actor.skippingRules(), model, all, keys);
    return tuples.map((tuple, index) => (tuple ? toRow(model.fields, tuple) : rows[index]!));
  }

  /** The rows as their writer may see them. With `mustRead`, a hidden one undoes the write. */
  async reveal(
    model: ModelInfo,
    rows: readonly AnyRow[],
    mustRead = false,
  ): Promise<(AnyRow | undefined)[]> {
    const { policy } = this.actor;
    const shown = await reveal(policy, model, rows, this);
    if (!mustRead || !shown.includes(undefined)) return shown;
    throw policy.denial(`write a ${model.name} that you could not read`);
  }

  /** Refuses unless a rule holds for every row. With `sure` off, doubt passes, and is reported. */
  async require(
    rule: Condition,
    rows: readonly AnyRow[],
    what: string,
    sure = true,
  ): Promise<boolean> {
    if (rule === ALWAYS) return true;
    const verdicts = await judge(rule, rows, this);
    const doubt = verdicts.includes(undefined);
    if (verdicts.includes(false) || (doubt && sure)) throw this.actor.policy.denial(what);
    return !doubt;
  }

  /**
   * Refuses values that refer to a missing row. What the caller named must also be readable: to
   * them, a hidden row is a missing one.
   */
  async checkReferences(
    model: ModelInfo,
    rows: readonly AnyRow[],
    namedByCaller: (field: Field) => boolean,
  ): Promise<void> {
    for (const field of model.refs.values()) {
      const { target } = field.ref;
      const [key] = target.key as [Field];
      const sought = new Set<unknown>();
      const earlier = new Set<unknown>([null, undefined]);
      for (const row of rows) {
        const value = row[field.name];
        if (value instanceof ImpossibleId) throw notFound(target, value.given);
        if (target === model) earlier.add(row[key.name]);
        if (!earlier.has(value)) sought.add(value);
      }
      if (sought.size === 0) continue;
      const named = namedByCaller(field);
      const { sources } = this.actor.scope.surroundings;
      const constrained =
        !model.adopted && sources.canJoin(model, target) && sources.of(model).checksReferences;
      // The viewer's own row is all but sure to be there, so the source's check is enough.
      if (!named && field.filledBy === 'viewer' && constrained) continue;
      const where = named ? this.actor.policy.readable(target) : ALWAYS;
      const found = await valuesPresent(key, [...sought], where, this);
      for (const value of sought) if (!found.has(value)) throw notFound(target, value);
    }
  }
}
