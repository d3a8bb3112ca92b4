import type { Tuple } from '@mosspole/data';
import { isThenable } from '@pothos/core';
import { getArgumentValues, type GraphQLResolveInfo } from 'graphql';
import type { RowPlan, Selected } from './nodes.js';
import { type Sheet, UNUSUAL } from './sheet.js';
import { toRow } from './tree.js';

/**
 * Calls a hand-written resolver of a leaf that has named its `needs`. One that turns out to wait,
 * or to look at `info`, is left to the executor from then on.
 */
export function computer(
  { definition, nodes }: Selected,
  row: RowPlan,
): (tuple: Tuple, sheet: Sheet) => unknown {
  let suitable = true;
  const info = new Proxy({} as GraphQLResolveInfo, {
    get: () => giveUp(),
    has: () => giveUp(),
    ownKeys: () => giveUp(),
  });
  const giveUp = (): never => {
    suitable = false;
    throw UNUSUAL;
  };
  return (tuple, { context, variables, lists }) => {
    if (!suitable) giveUp();
    const args =
      definition.args.length > 0 ? getArgumentValues(definition, nodes[0]!, variables) : {};
    const value: unknown = definition.resolve!(toRow(row, tuple, lists), args, context, info);
    if (isThenable(value)) value.then(undefined, () => {});
    if (!suitable || isThenable(value)) giveUp();
    if (value instanceof Error) throw UNUSUAL;
    return value;
  };
}
