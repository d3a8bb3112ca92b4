import type { Sources } from '@mosspole/data';
import type { GraphQLSchema, OperationDefinitionNode } from 'graphql';
import type { Request } from './collect.js';
import type { Plan } from './nodes.js';
import { planQuery } from './planner.js';

/** Each switch doubles the plans that one document can have. */
const PLANS_PER_OPERATION = 8;

interface Entry {
  readonly schema: GraphQLSchema;
  readonly sources: Sources;
  readonly plan: Plan;
}

// Plans live as long as the server's cache keeps their document.
const entries = new WeakMap<OperationDefinitionNode, Entry[]>();

export function planFor(
  request: Request,
  operation: OperationDefinitionNode,
  sources: Sources,
): Plan {
  const { schema, variableValues } = request;
  const known = entries.get(operation) ?? [];
  const fits = (entry: Entry): boolean => {
    if (entry.schema !== schema || entry.sources !== sources) return false;
    for (const [name, value] of entry.plan.switches)
      if (variableValues[name] !== value) return false;
    return true;
  };
  let plan = known.find(fits)?.plan;
  if (!plan) {
    plan = planQuery(request, operation, sources);
    entries.set(operation, [{ schema, sources, plan }, ...known].slice(0, PLANS_PER_OPERATION));
  }
  return plan;
}
