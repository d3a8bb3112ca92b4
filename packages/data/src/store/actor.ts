import { Policy } from '../access/policy.js';
import type { Viewer } from '../access/rules.js';
import { infoOf } from '../model/describe.js';
import type { ModelInfo } from '../model/info.js';
import type { Model } from '../model/types.js';
import { ModelRepository } from '../repository/repository.js';
import type { Repository } from '../repository/types.js';
import type { Scope } from './scope.js';
import type { Session } from './session.js';

export interface ReadLimits {
  readonly pageSize: number;
  /** The most rows that one statement may bring for all its parents together. */
  readonly objects: number;
}

/** A session from the inside: whose rules apply, where statements go and how much they may read. */
export class Actor implements Session {
  private repositories: Map<ModelInfo, ModelRepository> | undefined;
  private unruled: Actor | undefined;

  constructor(
    readonly policy: Policy,
    readonly scope: Scope,
    readonly limits: ReadLimits,
  ) {}

  get viewer(): Viewer {
    return this.policy.viewer;
  }

  // The boundary between rows that types describe and rows that are checked at run time.
  readonly repo = <M extends Model>(model: M): Repository<M> =>
    this.rows(infoOf(model)) as unknown as Repository<M>;

  /** The repository of a model that is known only at run time. */
  rows(model: ModelInfo): ModelRepository {
    let repository = (this.repositories ??= new Map<ModelInfo, ModelRepository>()).get(model);
    if (!repository) this.repositories.set(model, (repository = new ModelRepository(this, model)));
    return repository;
  }

  transaction<T>(work: (actor: Actor) => Promise<T>, repeatable = false): Promise<T> {
    const { policy, limits } = this;
    return this.scope.atomically((scope) => work(new Actor(policy, scope, limits)), repeatable);
  }

  /** The same viewer in another scope, with the rules run anew: one may depend on the time. */
  afresh(scope: Scope): Actor {
    return new Actor(new Policy(this.viewer, this.policy.skipsRules), scope, this.limits);
  }

  skippingRules(): Actor {
    return (this.unruled ??= new Actor(new Policy(this.viewer, true), this.scope, this.limits));
  }
}
