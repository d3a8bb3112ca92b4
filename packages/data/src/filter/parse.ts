import { badInput, DefinitionError, type Issue, limitExceeded } from '../errors.js';
import { notAField } from '../model/not-a-field.js';
import type { Field, ModelInfo, RefField } from '../model/info.js';
import { ALWAYS, and, exists, not, or } from '../query/conditions.js';
import type { Condition, Term } from '../query/query.js';
import { isPlainObject } from '../values/coerce.js';
import { ChildTest } from './children.js';
import { inside, missing, parseOperators, type Place, refuse } from './operators.js';

/** What a filter is allowed to see. */
export interface Sight {
  readable(model: ModelInfo): Condition;
  term(field: Field): Term;
}

const MAX_DEPTH = 16;
const MAX_ENTRIES = 500;

/** A caller's filter as a condition that sees only what `sight` does. Throws on every bad entry. */
export function parseFilter(model: ModelInfo, filter: unknown, sight: Sight): Condition {
  if (filter === undefined || filter === null) return ALWAYS;
  const issues: Issue[] = [];
  const place = { path: ['where'], negated: false, issues, nullIsMissing: false };
  const condition = new FilterParser(sight).filter(model, filter, place);
  if (issues.length > 0) throw badInput(issues);
  return condition;
}

/** The filter that a rule gave. A fault in it is the developer's. */
export function parseRule(model: ModelInfo, filter: unknown, sight: Sight): Condition {
  const issues: Issue[] = [];
  const place = { path: [], negated: false, issues, nullIsMissing: true };
  const condition = new FilterParser(sight).filter(model, filter, place);
  if (issues.length === 0) return condition;
  throw new DefinitionError(
    issues.map(({ path, message }) => `${[model.name, 'access', ...path].join('.')}: ${message}`),
  );
}

/** Whether a well-formed filter says anything, and is not just the shell of omitted values. */
export function statesSomething(filter: unknown): boolean {
  if (filter instanceof ChildTest) {
    return filter.quantifier === 'none' || statesSomething(filter.where);
  }
  if (!isPlainObject(filter) && !Array.isArray(filter))
    return filter !== undefined && filter !== null;
  return Object.entries(filter).some(
    ([name, value]) =>
      name !== 'ignoreCase' && ((name === 'in' && Array.isArray(value)) || statesSomething(value)),
  );
}

class FilterParser {
  private depth = 0;
  private entries = 0;

  constructor(private readonly sight: Sight) {}

  filter(model: ModelInfo, filter: unknown, place: Place): Condition {
    if (filter === undefined || filter === null) return missing(place, filter);
    // This also stops the promise of an async rule, which has no entries and would match everything.
    if (!isPlainObject(filter)) return refuse(place, 'Expected a filter, as a plain object');
    if (++this.depth > MAX_DEPTH) {
      throw limitExceeded(
        'filterDepth',
        `A filter may be nested ${MAX_DEPTH} levels deep at most.`,
      );
    }
    const parts = Object.keys(filter).map((name) => this.entry(model, name, filter[name], place));
    this.depth--;
    return and(parts);
  }

  private entry(model: ModelInfo, name: string, value: unknown, outer: Place): Condition {
    if (++this.entries > MAX_ENTRIES) {
      throw limitExceeded(
        'filterSize',
        `A filter may have ${MAX_ENTRIES} entries at most. Use "in" for a list of values.`,
      );
    }
    if (value instanceof ChildTest) return this.children(model, value, outer);
    const place = inside(outer, name);
    if (value === undefined || value === null) return missing(place, value);
    if (name === 'not') return not(this.filter(model, value, inside(outer, name, true)));
    if (name === 'and' || name === 'or') {
      if (!Array.isArray(value)) return refuse(place, 'Expected a list of filters');
      const parts = value.map((item, index) => this.filter(model, item, inside(place, index)));
      return name === 'and' ? and(parts) : or(parts);
    }
    const relation = model.refs.get(name);
    if (relation) return this.referred(relation, this.filter(relation.ref.target, value, place));

    const field = model.fieldsByName.get(name);
    if (!field) return refuse(place, notAField(model.model, name));
    if (!isPlainObject(value)) return refuse(place, 'Expected operators, such as { eq: ... }');
    return parseOperators(this.sight.term(field), value, place);
  }

  private referred(field: RefField, where: Condition): Condition {
    const { target } = field.ref;
    return exists(
      this.sight.term(field),
      target.key[0]!,
      and([this.sight.readable(target), where]),
    );
  }

  private children(model: ModelInfo, test: ChildTest, outer: Place): Condition {
    const { quantifier, link } = test;
    const { toParent, onward } = link;
    const place = inside(outer, quantifier, quantifier === 'none');
    if (toParent.ref.target !== model) {
      return refuse(
        place,
        `${toParent.model.name}.${toParent.name} does not refer to ${model.name}`,
      );
    }
    const asked = this.filter(onward?.ref.target ?? toParent.model, test.where, place);
    const sought = quantifier === 'every' ? not(asked) : asked;
    const found = exists(
      this.sight.term(model.key[0]!),
      toParent,
      and([
        this.sight.readable(toParent.model),
        this.sight.term(toParent).when,
        onward ? this.referred(onward, sought) : sought,
      ]),
    );
    return quantifier === 'some' ? found : not(found);
  }
}
