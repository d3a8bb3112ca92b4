import { Policy } from '../access/policy.js';
import type { Viewer } from '../access/rules.js';
import { DefinitionError } from '../errors.js';
import type { ChangeFeed } from '../events/feed.js';
import { Actor } from './actor.js';
import { Scope, type Surroundings } from './scope.js';
import type { Session, SessionOptions } from './session.js';
import type { Sources } from './sources.js';

/** The open sources of a set of models. */
export interface Store {
  /** Whether this start made the tables, which is the moment to add first rows. */
  readonly isNew: boolean;
  session(options?: SessionOptions): Session;
  /** Resolves if every source can be reached. REST services are not asked. */
  ping(): Promise<void>;
  /** Ends the streams of changes and closes the sources. */
  close(): Promise<void>;
}

export interface ActorOptions extends SessionOptions, Pick<Surroundings, 'pacer' | 'sharesReads'> {
  readonly objects?: number | undefined;
}

export const DEFAULT_PAGE_SIZE = 1000;
const ANONYMOUS: Viewer = Object.freeze({});

export class OpenStore implements Store {
  private closing: Promise<void> | undefined;

  constructor(
    readonly sources: Sources,
    readonly feed: ChangeFeed,
    readonly isNew: boolean,
  ) {}

  session(options: ActorOptions = {}): Actor {
    const { sources, feed } = this;
    const { viewer, onStatement, pacer, sharesReads } = options;
    return new Actor(
      new Policy(viewer ?? ANONYMOUS),
      new Scope({ sources, feed, trace: onStatement, pacer, sharesReads }),
      { pageSize: options.pageSize ?? DEFAULT_PAGE_SIZE, objects: options.objects ?? Infinity },
    );
  }

  async ping(): Promise<void> {
    await Promise.all(this.sources.adapters.map((adapter) => adapter.ping()));
  }

  close(): Promise<void> {
    return (this.closing ??= (async () => {
      await this.feed.close();
      await Promise.all(this.sources.adapters.map((adapter) => adapter.close()));
    })());
  }
}

/** A store's insides, for the other packages. */
export function insidesOf(store: Store): OpenStore {
  if (store instanceof OpenStore) return store;
  throw new DefinitionError('Expected the store that `await openStore(...)` gives.');
}
