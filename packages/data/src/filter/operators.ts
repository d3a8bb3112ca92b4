import type { Issue, Path } from '../errors.js';
import type { Field } from '../model/info.js';
import { ALWAYS, and, isIn, isNull, NEVER, not, or } from '../query/conditions.js';
import type { Condition, Term } from '../query/query.js';
import { didYouMean } from '../suggestion.js';
import { BadValue, coerce, coerceId } from '../values/coerce.js';
import { foldCase } from '../values/text.js';

const EQUALITY = ['eq', 'ne', 'in', 'notIn', 'isNull'] as const;
const ORDERED = [...EQUALITY, 'lt', 'lte', 'gt', 'gte'] as const;
const TEXT = [...ORDERED, 'contains', 'startsWith', 'endsWith', 'ignoreCase'] as const;
const LIST = ['has', 'isEmpty', 'isNull'] as const;

export type Operator = (typeof TEXT | typeof LIST)[number];

/** The operators that a filter may use on a type. */
export function operatorsOf({ kind }: Field['type']): readonly Operator[] {
  if (kind === 'text') return TEXT;
  if (kind === 'list') return LIST;
  if (kind === 'json') return ['isNull'];
  return kind === 'boolean' || kind === 'enum' ? EQUALITY : ORDERED;
}

/** The place in a filter that is being read. */
export interface Place {
  readonly path: Path;
  /** Whether the place is under an odd number of `not`s. */
  readonly negated: boolean;
  readonly issues: Issue[];
  /** In a rule, null is a claim that the viewer lacks. Elsewhere it is a mistake. */
  readonly nullIsMissing: boolean;
}

export function inside(place: Place, step: string | number, negate = false): Place {
  return { ...place, path: [...place.path, step], negated: place.negated !== negate };
}

export function refuse(place: Place, message: string): Condition {
  place.issues.push({ path: place.path, message });
  return NEVER;
}

/** What a missing value stands for: whichever constant lets no row in, even under `not`. */
export function missing(place: Place, value: null | undefined): Condition {
  if (value === null && !place.nullIsMissing) {
    return refuse(place, 'A filter cannot hold null. Leave the entry out, or use isNull');
  }
  return place.negated ? ALWAYS : NEVER;
}

/** The condition of one field's operators, such as `{ gt: 3, ne: 5 }`. */
export function parseOperators(
  term: Term,
  operators: Record<string, unknown>,
  place: Place,
): Condition {
  const known: readonly string[] = operatorsOf(term.field.type);
  const fold = operators.ignoreCase === true;
  const parts: Condition[] = [];
  for (const name of Object.keys(operators)) {
    if (!known.includes(name)) {
      refuse(inside(place, name), `Expected one of ${known.join(', ')}.${didYouMean(name, known)}`);
    } else if (name === 'ne' || name === 'notIn') {
      const positive = name === 'ne' ? 'eq' : 'in';
      parts.push(not(parse(term, positive, operators[name], fold, inside(place, name, true))));
    } else if (name !== 'ignoreCase') {
      parts.push(parse(term, name as Plain, operators[name], fold, inside(place, name)));
    }
  }
  return and(parts);
}

type Plain = Exclude<Operator, 'ne' | 'notIn' | 'ignoreCase'>;

function parse(term: Term, op: Plain, operand: unknown, fold: boolean, place: Place): Condition {
  if (operand === undefined || operand === null) return missing(place, operand);
  if (op === 'isNull' || op === 'isEmpty') {
    if (typeof operand !== 'boolean') return refuse(place, 'Expected true or false');
    if (op === 'isNull') return operand ? isNull(term) : not(isNull(term));
    return operand ? { op, term } : and([not({ op, term }), not(isNull(term))]);
  }
  if (op === 'in' && !Array.isArray(operand)) return refuse(place, 'Expected a list');

  const { field } = term;
  const isId = field.ref !== undefined || field.model.key.includes(field);
  const type = field.type.kind === 'list' ? field.type.item : field.type;
  const values: unknown[] = [];
  let lacking = NEVER;
  for (const item of op === 'in' ? (operand as unknown[]) : [operand]) {
    if (item === undefined || item === null) {
      lacking = missing(place, item);
      continue;
    }
    const value = isId ? coerceId(type, item) : coerce(type, item);
    if (!(value instanceof BadValue)) values.push(fold ? foldCase(value as string) : value);
    // An id that cannot exist equals nothing.
    else if (!isId || (op !== 'eq' && op !== 'in')) return refuse(place, value.message);
  }
  if (op === 'eq' || op === 'in') return or([isIn(term, values, fold), lacking]);
  return { op, term, value: values[0], fold };
}
