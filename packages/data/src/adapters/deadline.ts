/** Settles as `work` does, or rejects with the message once the time is up. */
export function withDeadline<T>(work: Promise<T>, ms: number, message: string): Promise<T> {
  if (ms === Infinity) return work;
  return new Promise((resolve, reject) => {
    // After a stall of the event loop, an answer that has already arrived gets its turn first.
    const timer = setTimeout(() => setImmediate(() => reject(new Overdue(message))), ms);
    work.then(
      (value) => (clearTimeout(timer), resolve(value)),
      (error: Error) => (clearTimeout(timer), reject(error)),
    );
  });
}

/** The other end said nothing in time. */
export class Overdue extends Error {
  override readonly name = 'Overdue';
}
