import { type Evidence, judge, reveal } from '../access/judge.js';
import { parseFilter } from '../filter/parse.js';
import type { AnyRow, ModelInfo } from '../model/info.js';
import { idText } from '../model/keys.js';
import { and, NEVER, or } from '../query/conditions.js';
import { groupBy } from '../query/group.js';
import type { Condition } from '../query/query.js';
import type { Actor } from '../store/actor.js';
import type { ChangeKind, Commit, RowChange } from './commit.js';

/** A change to one row, as its subscriber may see it. */
export interface Change<Row = AnyRow> {
  readonly kind: ChangeKind;
  /** The row's key as text. A composite key is a JSON array. */
  readonly id: string;
  /** The row as the change left it; null after a deletion. */
  readonly node: Row | null;
}

/** The changes of a commit that the actor may read and that match `where`. Doubt withholds. */
export async function visibleChanges(
  actor: Actor,
  model: ModelInfo,
  where: unknown,
  commit: Commit,
): Promise<Change[]> {
  const { policy, scope } = actor;
  const wanted = and([policy.readable(model), parseFilter(model, where, policy)]);
  if (wanted === NEVER) return [];

  const live: Evidence = { read: (query) => scope.read(query) };
  const deleted = (of: ModelInfo): RowChange[] =>
    commit.filter((change) => change.model === of && change.kind === 'DELETED');
  const gone: Evidence = { ...live, deleted: (of) => deleted(of).map(({ row }) => row) };
  const passing = async (
    changes: readonly RowChange[],
    condition: Condition,
    evidence: Evidence,
  ): Promise<RowChange[]> => {
    const verdicts = await judge(
      condition,
      changes.map(({ row }) => row),
      evidence,
    );
    return changes.filter((_, index) => verdicts[index]);
  };

  const own = commit.filter((change) => change.model === model);
  const nodes = new Map<RowChange, AnyRow | null | undefined>();
  for (const change of await passing(deleted(model), wanted, gone)) nodes.set(change, null);

  const written = own.filter(({ kind }) => kind !== 'DELETED');
  for (const changes of groupBy(written, ({ fields }) => fields?.join()).values()) {
    // An update to hidden fields alone would tell that they changed.
    const names = changes[0]!.fields ?? model.key.map(({ name }) => name);
    const noticeable = or(names.map((name) => policy.visible(model.fieldsByName.get(name)!)));
    const shown = await passing(changes, and([wanted, noticeable]), live);
    const rows = await reveal(
      policy,
      model,
      shown.map(({ row }) => row),
      live,
      true,
    );
    shown.forEach((change, index) => nodes.set(change, rows[index]));
  }

  return own.flatMap((change) => {
    const node = nodes.get(change);
    return node === undefined ? [] : [{ kind: change.kind, id: idText(model, change.row), node }];
  });
}
