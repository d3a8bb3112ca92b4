import { deepStrictEqual, rejects } from 'node:assert/strict';
import {
  anyone,
  type ErrorCode,
  type Model,
  openThrowawayStore,
  type Session,
  type Store,
  type StoreOptions,
} from '@mosspole/data';

type Placement = Pick<StoreOptions, 'database' | 'sources'>;

/** One thing that every adapter must do. */
export interface ContractCheck {
  readonly name: string;
  /** What the adapter must have for this check to apply. */
  readonly needs: readonly ('joins' | 'atomic')[];
  /** `place` says where to keep the check's models. That source must be empty. */
  run(place: (models: readonly Model[]) => Placement | Promise<Placement>): Promise<void>;
}

export const OPEN = { read: anyone, write: anyone };

export function check(
  name: string,
  needs: ContractCheck['needs'],
  models: readonly Model[],
  body: (session: Session, store: Store) => Promise<void>,
): ContractCheck {
  return {
    name,
    needs,
    async run(place) {
      const store = await openThrowawayStore({ models, ...(await place(models)) });
      try {
        await body(store.session({ pageSize: 100_000 }), store);
      } finally {
        await store.close();
      }
    },
  };
}

/** Copies are compared, because under Jest a driver's arrays have another realm's prototype. */
export function deepEqual(actual: unknown, expected: unknown): void {
  deepStrictEqual(structuredClone(actual), structuredClone(expected));
}

export function refused(work: Promise<unknown>, code: ErrorCode): Promise<void> {
  return rejects(work, { code });
}

export function ids(rows: readonly { id: number }[]): number[] {
  return rows.map(({ id }) => id);
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
