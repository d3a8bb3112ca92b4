import type { AnyRow, ModelInfo } from '../../model/info.js';
import { BadValue, coerce, toJsonValue } from '../../values/coerce.js';
import type { ChangeKind, Commit, RowChange } from '../commit.js';

/** The most characters of one commit. */
export const MAX_CHARACTERS = 16 * 2 ** 20;

type Sent = [model: string, kind: ChangeKind, row: AnyRow, fields: readonly string[] | null];

const KINDS: readonly unknown[] = ['CREATED', 'UPDATED', 'DELETED'];

/** A commit as one line of ASCII, which passes any database's encoding, unless it is too large. */
export function encodeCommit(commit: Commit): string | undefined {
  const parts: string[] = [];
  let size = 0;
  for (const { model, kind, row, fields } of commit) {
    const values = model.fields.map(({ name }): [string, unknown] => [
      name,
      toJsonValue(row[name]),
    ]);
    const sent: Sent = [model.name, kind, Object.fromEntries(values), fields ?? null];
    const part = JSON.stringify(sent).replace(/[\x7f-\uffff]/g, escape);
    if ((size += part.length + 1) > MAX_CHARACTERS) return undefined;
    parts.push(part);
  }
  return `[${parts.join()}]`;
}

function escape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * Reads a commit from an instance whose models may differ. Unknown models and fields are passed
 * over. It throws on a row that lacks a field or has it in another type: to make a value up could
 * show the row to someone whom a rule on that field keeps out.
 */
export function decodeCommit(line: string, models: ReadonlyMap<string, ModelInfo>): Commit {
  return (JSON.parse(line) as Sent[]).flatMap(([name, kind, sent, set]): RowChange[] => {
    const model = models.get(name);
    if (!model) return [];
    const row: AnyRow = {};
    for (const { name, type, nullable } of model.fields) {
      row[name] = sent[name] === null && nullable ? null : coerce(type, sent[name]);
    }
    if (!KINDS.includes(kind) || Object.values(row).some((value) => value instanceof BadValue)) {
      throw new Error(`A change does not fit this instance's ${name}.`);
    }
    if (!set) return [{ model, kind, row }];
    const fields = set.filter((field) => model.fieldsByName.has(field));
    return fields.length > 0 ? [{ model, kind, row, fields }] : [];
  });
}
