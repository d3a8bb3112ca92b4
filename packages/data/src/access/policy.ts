import { RequestError } from '../errors.js';
import { parseRule, type Sight } from '../filter/parse.js';
import type { Field, ModelInfo, RefField } from '../model/info.js';
import { ALWAYS, NEVER, or, plain } from '../query/conditions.js';
import type { Condition, Join, Term } from '../query/query.js';
import { type Rules, signedIn, type Viewer } from './rules.js';

export type WriteAction = 'create' | 'update' | 'delete';

/** Rules are the developer's own, so they see every row and field. */
export const FULL_SIGHT: Sight = { readable: () => ALWAYS, term: plain };

/**
 * The access rules as conditions, for one viewer. Each rule runs once for each model, so a policy
 * lives no longer than a request.
 */
export class Policy implements Sight {
  private readonly reads = new Map<ModelInfo | Field, Condition>();
  private readonly joins: Join[] = [];

  constructor(
    readonly viewer: Viewer,
    readonly skipsRules = false,
  ) {}

  readable(model: ModelInfo): Condition {
    return this.read(model, model, model.access.read);
  }

  writable(model: ModelInfo, action: WriteAction): Condition {
    return model.view ? NEVER : this.apply(model, model.access[action] ?? model.access.write);
  }

  /** For which of its model's readable rows a field shows. */
  visible(field: Field): Condition {
    const rules = field.model.access.readFields?.[field.name];
    const guarded = rules !== undefined || field.model.model.guarded.includes(field.name);
    return guarded ? this.read(field, field.model, rules) : ALWAYS;
  }

  settable({ model, name }: Field): Condition {
    const { writeFields = {} } = model.access;
    return Object.hasOwn(writeFields, name) ? this.apply(model, writeFields[name]) : ALWAYS;
  }

  term(field: Field, join?: Join): Term {
    return { join, field, when: this.visible(field) };
  }

  /** The same step is the same object, so that an adapter joins once. */
  join(ref: RefField, from: Join | undefined): Join {
    let join = this.joins.find((known) => known.ref === ref && known.from === from);
    if (!join) {
      join = { from, ref, when: this.visible(ref), where: this.readable(ref.ref.target) };
      this.joins.push(join);
    }
    return join;
  }

  /** The error for something that the rules refuse, such as `update this Post`. */
  denial(what: string): RequestError {
    return signedIn(this.viewer)
      ? new RequestError('FORBIDDEN', `You may not ${what}.`)
      : new RequestError('UNAUTHENTICATED', `Sign in to ${what}.`);
  }

  private read(subject: ModelInfo | Field, model: ModelInfo, rules: Rules | undefined): Condition {
    let condition = this.reads.get(subject);
    if (!condition) this.reads.set(subject, (condition = this.apply(model, rules)));
    return condition;
  }

  private apply(model: ModelInfo, rules: Rules | undefined): Condition {
    if (this.skipsRules) return ALWAYS;
    if (typeof rules !== 'function')
      return or((rules ?? []).map((rule) => this.apply(model, rule)));
    const verdict = rules(this.viewer);
    if (typeof verdict === 'boolean') return verdict ? ALWAYS : NEVER;
    return parseRule(model, verdict, FULL_SIGHT);
  }
}
