import { DefinitionError, type Session, type Viewer } from '@mosspole/data';
import { type ContextOptions, Operation, type OperationOptions } from './operation.js';

/** What every resolver gets. In a mutation field, `repo` works inside that field's transaction. */
export interface Context {
  readonly viewer: Viewer;
  readonly repo: Session['repo'];
}

// An own, enumerable key, so that a server may copy the context into another object.
const OPERATION = Symbol('mosspole.operation');

interface Carrier {
  viewer: Viewer;
  [OPERATION]?: Operation;
}

/** The context for one operation, for running a schema on a server other than Mosspole's. */
export function createContext(options: ContextOptions): Context {
  return startOperation(options).context;
}

export function startOperation(options: OperationOptions): {
  context: Context;
  operation: Operation;
} {
  const operation = new Operation(options);
  const context: Context & Carrier = {
    viewer: operation.actor.viewer,
    repo: (model) => operation.actor.repo(model),
    [OPERATION]: operation,
  };
  return { context, operation };
}

export function findOperation(context: unknown): Operation | undefined {
  return (context as Carrier | undefined)?.[OPERATION];
}

export function operationOf(context: unknown): Operation {
  const operation = findOperation(context);
  if (operation) return operation;
  throw new DefinitionError(
    'This field needs a store. Run the schema with createContext({ store, viewer }) as its context.',
  );
}

/** Brings a subscription's context up to date with who the subscriber is by now. */
export async function refreshViewer(context: object): Promise<Operation> {
  const operation = operationOf(context);
  await operation.refreshViewer();
  (context as Carrier).viewer = operation.actor.viewer;
  return operation;
}
