import { SetupError } from '../errors.js';
import type { Fault } from './faults.js';

const MAX_FAULTS = 100;

/** An import that was refused. The message lists the faults, one a line. */
export class ImportError extends SetupError {
  constructor(readonly faults: readonly (Fault & { readonly file: string })[]) {
    const lines = faults.map(({ file, line, field, message }) =>
      [line ? `${file}:${line}` : file, field, message].filter(Boolean).join(': '),
    );
    const count = `${faults.length} ${faults.length === 1 ? 'fault' : 'faults'}`;
    const stopped = faults.length === MAX_FAULTS ? ', and the search stopped there' : '';
    const text = [`Nothing was imported. Found ${count}${stopped}:`, ...lines];
    // Keys from the file are quoted, and a terminal would obey control characters in them.
    super(text.map((line) => line.replace(/\p{Cc}/gu, '?')).join('\n'));
  }
}

/** Collects an import's faults, and ends it once there are more than anyone would read. */
export class Report {
  private readonly faults = new Map<string, Fault[]>();
  private count = 0;

  add(file: string, fault: Fault): void {
    this.faults.set(file, [...(this.faults.get(file) ?? []), fault]);
    if (++this.count === MAX_FAULTS) this.throwIfAny();
  }

  throwIfAny(): void {
    if (this.count === 0) return;
    throw new ImportError(
      [...this.faults].flatMap(([file, faults]) =>
        faults.sort((a, b) => a.line - b.line).map((fault) => ({ ...fault, file })),
      ),
    );
  }
}
