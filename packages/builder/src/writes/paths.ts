import { badInput, type Path, RequestError } from '@mosspole/data';

/** Runs a write, and moves its issues from the row's fields to their places in the arguments. */
export async function reportedAt<T>(place: (path: Path) => Path, write: Promise<T>): Promise<T> {
  try {
    return await write;
  } catch (error) {
    if (!(error instanceof RequestError) || error.code !== 'BAD_USER_INPUT') throw error;
    const { issues } = error;
    if (issues.some(({ path }) => path.length === 0 || path[0] === 'where')) throw error;
    throw badInput(issues.map(({ path, message }) => ({ path: place(path), message })));
  }
}

export function under(prefix: Path): (path: Path) => Path {
  return (path) => [...prefix, ...path];
}
