import {
  type Actor,
  type AnyTotals,
  type ModelInfo,
  type Parents,
  parseFilter,
  readTotals,
  STATISTICS,
  type TotalsArgs,
} from '@mosspole/data';
import DataLoader from 'dataloader';

/** The value of an aggregate field. It reads what its subfields ask for. */
export interface Aggregate {
  totals(wanted: TotalsArgs): Promise<AnyTotals>;
  groups(wanted: TotalsArgs): Promise<AnyTotals[]>;
}

type Results = (AnyTotals[] | Error)[];

/** An aggregate for each parent, or one. They share their statements. */
export function openAggregates(
  actor: Actor,
  model: ModelInfo,
  where: unknown,
  parents: Parents | undefined,
): Aggregate[] {
  parseFilter(model, where, actor.policy);
  const read = (wanted: TotalsArgs): Promise<Results> =>
    readTotals(actor, model, { ...wanted, where }, parents);

  // All the statistics that are asked for in one tick are one statement.
  const totals = new DataLoader<TotalsArgs, Results, string>(
    async (asked) => {
      const merged = STATISTICS.map(
        (name) => [name, asked.flatMap((one) => one[name] ?? [])] as const,
      );
      const results = await read(Object.fromEntries(merged));
      return asked.map(() => results);
    },
    { cacheKeyFn: (wanted) => JSON.stringify(wanted) },
  );
  const groups = byWanted(read);

  return (parents?.keys ?? [undefined]).map((_, index) => {
    const own = async (results: Promise<Results>): Promise<AnyTotals[]> => {
      const result = (await results)[index]!;
      if (result instanceof Error) throw result;
      return result;
    };
    return {
      totals: byWanted(async (wanted) => (await own(totals.load(wanted)))[0]!),
      groups: (wanted) => own(groups(wanted)),
    };
  });
}

function byWanted<T>(read: (wanted: TotalsArgs) => T): (wanted: TotalsArgs) => T {
  const known = new Map<string, T>();
  return (wanted) => {
    const key = JSON.stringify(wanted);
    if (!known.has(key)) known.set(key, read(wanted));
    return known.get(key)!;
  };
}
