import { limitExceeded, RequestError } from '../../errors.js';
import type { Field, ModelInfo } from '../../model/info.js';
import type { Tuple } from '../../query/query.js';
import type { Trace } from '../contract.js';
import { Deadlock, duplicate, outOfIds, unavailable } from '../failures.js';
import type { Driver, Runner, Statement } from './driver.js';

/** Runs a statement, traces it, and turns the engine's errors into ours. `model` is being written. */
export async function execute(
  driver: Driver,
  runner: Runner,
  statement: Statement,
  trace: Trace | undefined,
  model?: ModelInfo,
): Promise<Tuple[]> {
  const end = trace?.(statement.text);
  try {
    const tuples = await runner.run(statement);
    end?.();
    return tuples;
  } catch (cause) {
    const error = translate(driver, cause, model, statement.text);
    end?.(error);
    throw error;
  }
}

export function translate(driver: Driver, cause: unknown, model?: ModelInfo, text = ''): unknown {
  const failure = driver.explain(cause);
  switch (failure?.kind) {
    case 'duplicate':
      if (!model) return cause;
      return duplicate(model, failure.inKey ? model.key : fieldsOf(failure.constraint, model));
    case 'reference':
      if (text.startsWith('insert'))
        return new RequestError('NOT_FOUND', 'A row that this one refers to was not found.');
      return new RequestError('CONFLICT', 'This write would leave a reference to a missing row.');
    case 'badValue':
      return new RequestError('BAD_USER_INPUT', 'The database refused a value.', { cause });
    case 'outOfIds':
      return model ? outOfIds(model) : cause;
    case 'deadlock':
      return new Deadlock(cause);
    case 'timeout':
      return limitExceeded('statementTimeout', 'A statement ran past the time limit.');
    case 'unavailable':
      return unavailable(cause);
    default:
      return cause;
  }
}

/** The unique fields whose columns best match a constraint's description. */
function fieldsOf(constraint: string, model: ModelInfo): readonly Field[] {
  const columns = constraint.replaceAll(`${model.table}.`, '').replace(`${model.table}_`, '');
  const length = (fields: readonly Field[]): number =>
    fields.reduce((sum, { column }) => sum + column.length, 0);
  const named = [model.key, ...model.unique].filter((fields) =>
    fields.every(({ column }) => columns.includes(column)),
  );
  return named.sort((a, b) => length(b) - length(a))[0] ?? [];
}
