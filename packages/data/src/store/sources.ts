import type { Adapter } from '../adapters/contract.js';
import { DefinitionError, RequestError } from '../errors.js';
import type { ModelInfo } from '../model/info.js';
import type { AggregateQuery, RowQuery } from '../query/query.js';
import { reachOfQuery } from '../query/reach.js';

/** Which adapter holds which model. */
export class Sources {
  readonly models: readonly ModelInfo[];
  readonly adapters: readonly Adapter[];
  /** The models whose queries may reach beyond their adapter, and so need checking. */
  private readonly atBorder = new Set<ModelInfo>();

  constructor(private readonly homes: ReadonlyMap<ModelInfo, Adapter>) {
    this.models = [...homes.keys()];
    this.adapters = [...new Set(homes.values())];
    const faults: string[] = [];
    for (const field of this.models.flatMap((model) => [...model.refs.values()])) {
      const { target, onDelete } = field.ref;
      if (this.canJoin(field.model, target)) continue;
      const crossed = [this.of(field.model), this.of(target)];
      for (const [model, home] of homes) if (crossed.includes(home)) this.atBorder.add(model);
      if (onDelete === 'restrict') continue;
      faults.push(
        `${field.model.name}.${field.name}: onDelete "${onDelete}" needs one transaction over ${field.model.name} and ${target.name}, which their sources cannot give. Use "restrict".`,
      );
    }
    if (faults.length > 0) throw new DefinitionError(faults);
  }

  of(model: ModelInfo): Adapter {
    const adapter = this.homes.get(model);
    if (adapter) return adapter;
    throw new DefinitionError(notHeld(model));
  }

  checkHolds(models: readonly ModelInfo[]): void {
    const faults = models.filter((model) => !this.homes.has(model)).map(notHeld);
    if (faults.length > 0) throw new DefinitionError(faults);
  }

  canJoin(a: ModelInfo, b: ModelInfo): boolean {
    const adapter = this.of(a);
    return adapter.joins && adapter === this.of(b);
  }

  /** The adapter that answers a query. One that no single adapter can answer is refused. */
  forQuery(query: RowQuery | AggregateQuery): Adapter {
    const { model } = query;
    if (this.atBorder.has(model)) {
      for (const other of reachOfQuery(query)) {
        if (this.canJoin(model, other)) continue;
        throw new RequestError(
          'BAD_USER_INPUT',
          `${model.name} (${this.of(model).name}) cannot be filtered, sorted or joined by ${other.name} (${this.of(other).name}).`,
        );
      }
    }
    return this.of(model);
  }

  /** Refuses a transaction that could not be undone whole. It writes `rows` rows of these models. */
  checkWritable(models: readonly ModelInfo[], rows: number): void {
    const [first] = models as [ModelInfo];
    const adapter = this.of(first);
    const stranger = models.find((model) => this.of(model) !== adapter);
    if (!stranger && (adapter.atomic || rows <= 1)) return;
    throw new RequestError(
      'BAD_USER_INPUT',
      stranger
        ? `${first.name} (${adapter.name}) and ${stranger.name} (${this.of(stranger).name}) cannot be written in one transaction. Write them one after the other.`
        : `${first.name} (${adapter.name}) has no transactions, so it is written one row at a time.`,
    );
  }
}

function notHeld({ name }: ModelInfo): string {
  return `${name} is not in this store. Add it to the store's models.`;
}
