import type { AnyRow, Field, ModelInfo } from '../model/info.js';
import { markRow } from '../model/row-mark.js';
import { ALWAYS, and, isIn, plain } from '../query/conditions.js';
import { detach } from '../query/evaluate.js';
import type { Condition, RowQuery, Tuple } from '../query/query.js';
import { testValue } from '../query/test-value.js';
import type { Policy } from './policy.js';

/** Whether a condition holds; undefined where that cannot be known. */
export type Verdict = boolean | undefined;

type Exists = Extract<Condition, { op: 'exists' }>;

/** Where a judge looks up related rows. */
export interface Evidence {
  read(query: RowQuery): Promise<Tuple[]>;
  /** Set when the judged rows have been deleted: gives the rows that went with them. */
  deleted?(model: ModelInfo): readonly AnyRow[];
}

/**
 * Tests rows that are in hand and need not be in the store: about to be written, or gone. Only
 * relations are looked up, each in one statement, and only where the row's own values leave it open.
 */
export async function judge(
  condition: Condition,
  rows: readonly AnyRow[],
  evidence: Evidence,
): Promise<Verdict[]> {
  const findings = new Map<Exists, Map<unknown, Verdict>>();
  const verdicts = rows.map((row) => verdictOn(condition, row, findings));
  const open = rows.filter((_, index) => verdicts[index] === undefined);
  if (open.length === 0) return verdicts;
  for (const relation of new Set(relationsIn(condition))) {
    findings.set(relation, await lookUp(relation, open, evidence));
  }
  return rows.map((row, index) => verdicts[index] ?? verdictOn(condition, row, findings));
}

/**
 * Rows in hand as a viewer may see them: undefined unless readable, with hidden values null.
 * `knownReadable` skips the row's rule.
 */
export async function reveal(
  policy: Policy,
  model: ModelInfo,
  rows: readonly AnyRow[],
  evidence: Evidence,
  knownReadable = false,
): Promise<(AnyRow | undefined)[]> {
  const readable = await judge(knownReadable ? ALWAYS : policy.readable(model), rows, evidence);
  const shown = rows.map((_, index): AnyRow | undefined =>
    readable[index] ? markRow(model, {}) : undefined,
  );
  for (const field of model.fields) {
    const when = policy.visible(field);
    const visible = when === ALWAYS ? readable : await judge(when, rows, evidence);
    shown.forEach((row, index) => {
      if (row) row[field.name] = visible[index] ? detach(field, rows[index]![field.name]) : null;
    });
  }
  return shown;
}

/** Which of the values stand in `field` of a row that meets `where`. */
export async function valuesPresent(
  field: Field,
  values: readonly unknown[],
  where: Condition,
  evidence: Evidence,
): Promise<Set<unknown>> {
  if (values.length === 0) return new Set();
  const term = plain(field);
  const query = { model: field.model, select: [term], orderBy: [] };
  const tuples = await evidence.read(
    isWholeKey(field)
      ? { ...query, where: and([isIn(term, values), where]) }
      : { ...query, where, limit: 1, per: { field, values } },
  );
  return new Set(tuples.map(([value]) => value));
}

function isWholeKey(field: Field): boolean {
  return field.model.key.length === 1 && field.model.key[0] === field;
}

function verdictOn(
  condition: Condition,
  row: AnyRow,
  findings: ReadonlyMap<Exists, ReadonlyMap<unknown, Verdict>>,
): Verdict {
  if (condition.op === 'not') {
    const verdict = verdictOn(condition.of, row, findings);
    return verdict === undefined ? undefined : !verdict;
  }
  if (!('term' in condition)) {
    const decisive = condition.op === 'or';
    const verdicts = condition.of.map((part) => verdictOn(part, row, findings));
    if (verdicts.includes(decisive)) return decisive;
    return verdicts.includes(undefined) ? undefined : !decisive;
  }
  const visible = verdictOn(condition.term.when, row, findings);
  // A row that is not stored yet lacks the values that the store will give it.
  const value = visible ? row[condition.term.field.name] : null;
  if (visible === undefined || value === undefined) return undefined;
  if (condition.op !== 'exists') return testValue(condition, value);
  return value !== null && findings.get(condition)?.get(value);
}

function* relationsIn(condition: Condition): Generator<Exists> {
  if (condition.op === 'exists') yield condition;
  const parts = 'term' in condition ? [condition.term.when] : [condition.of].flat();
  for (const part of parts) yield* relationsIn(part);
}

async function lookUp(
  { term, other, where }: Exists,
  rows: readonly AnyRow[],
  evidence: Evidence,
): Promise<Map<unknown, Verdict>> {
  const values = [...new Set(rows.map((row) => row[term.field.name] ?? null))].filter(
    (value) => value !== null,
  );
  const matched = await valuesPresent(other, values, where, evidence);
  if (!evidence.deleted) return new Map(values.map((value) => [value, matched.has(value)]));

  // After a deletion, finding no match proves nothing, unless the one row referred to is found.
  const unmatched = values.filter((value) => !matched.has(value));
  const toOne = isWholeKey(other);
  const alive = toOne ? await valuesPresent(other, unmatched, ALWAYS, evidence) : [];
  const findings = new Map<unknown, Verdict>();
  for (const value of alive) findings.set(value, false);
  for (const value of matched) findings.set(value, true);
  const sought = new Set<unknown>(unmatched);
  const gone = evidence.deleted(other.model).filter((row) => sought.has(row[other.name]));
  (await judge(where, gone, evidence)).forEach((verdict, index) => {
    if (verdict || toOne) findings.set(gone[index]![other.name], verdict);
  });
  return findings;
}
