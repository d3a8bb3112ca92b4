import type { AnyRow, ModelInfo } from '../model/info.js';

export type ChangeKind = 'CREATED' | 'UPDATED' | 'DELETED';

/** One written row, with nothing hidden yet. */
export interface RowChange {
  readonly model: ModelInfo;
  readonly kind: ChangeKind;
  /** The row as it was stored or, for a deletion, as it last stood. */
  readonly row: AnyRow;
  /** For an update, the names of the fields that it set. */
  readonly fields?: readonly string[];
}

/** What one transaction changed, in order. */
export type Commit = readonly RowChange[];

/** Carries commits between the instances that share a database. */
export interface Relay {
  /** Sends a commit to the other instances. It never rejects, and never comes back to this one. */
  publish(commit: Commit): void;
  /** Tells the other instances that they may have missed a commit. */
  publishGap(): void;
  /** Whether commits from other instances arrive at the moment. */
  readonly connected: boolean;
  /** Sends what is still waiting, and disconnects. */
  close(): Promise<void>;
}

export interface RelayListener {
  /** Another instance has committed. */
  onCommit(commit: Commit): void;
  /** Commits may have been missed. */
  onGap(): void;
}
