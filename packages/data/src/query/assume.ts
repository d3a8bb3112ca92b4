import type { RefField } from '../model/info.js';
import { ALWAYS, and, not, or, plain } from './conditions.js';
import type { Condition, Term } from './query.js';

/**
 * Simplifies a condition for rows whose parent is known to meet `known`. A rule such as "who reads
 * the post reads its comments" then costs nothing under a post that has just been read.
 */
export function assumingParent(
  condition: Condition,
  toParent: RefField,
  known: Condition,
): Condition {
  const simplify = (part: Condition): Condition => assumingParent(part, toParent, known);
  switch (condition.op) {
    case 'and':
      return and(condition.of.map(simplify));
    case 'or':
      return or(condition.of.map(simplify));
    case 'not':
      return not(simplify(condition.of));
    case 'exists': {
      const { term, other, where } = condition;
      const isParent = sameTerm(term, plain(toParent)) && other === toParent.ref.target.key[0];
      return isParent && same(where, known) ? ALWAYS : condition;
    }
    default:
      return condition;
  }
}

/** True only if the two are written alike. Lists of values must be the very same list. */
function same(a: Condition, b: Condition): boolean {
  if (a === b) return true;
  if (a.op !== b.op) return false;
  if ('of' in a && 'of' in b) {
    const [left, right] = [[a.of].flat(), [b.of].flat()];
    return left.length === right.length && left.every((part, index) => same(part, right[index]!));
  }
  if (!('term' in a && 'term' in b) || !sameTerm(a.term, b.term)) return false;
  if ('other' in a && 'other' in b) return a.other === b.other && same(a.where, b.where);
  return !('value' in a && 'value' in b) || (a.value === b.value && a.fold === b.fold);
}

function sameTerm(a: Term, b: Term): boolean {
  return a.field === b.field && a.join === b.join && same(a.when, b.when);
}
