import {
  type Actor,
  insidesOf,
  limitExceeded,
  type OpenStore,
  RequestError,
  type SessionOptions,
  type Store,
  tooManyObjects,
  type Viewer,
} from '@mosspole/data';
import { type GraphQLError, locatedError } from 'graphql';
import { OperationPacer } from './pacer.js';

export const DEFAULT_OBJECTS = 100_000;
const MAX_FAILED_FIELDS = 5000;

export interface ContextOptions extends SessionOptions {
  readonly store: Store;
  /** The most objects in one response, repeats counted. The default is 100,000. */
  readonly objects?: number | undefined;
}

/** What a server adds to the context's options. */
export interface OperationOptions extends ContextOptions {
  /** In milliseconds, for the operation or for each event of a subscription. */
  readonly timeout?: number | undefined;
  /** Asked before each subscription event. Rejecting with a `RequestError` stops the operation. */
  readonly currentViewer?: (() => Promise<Viewer | null | undefined>) | undefined;
  /** Called before each run of a field that has a `rateLimit`. It refuses by rejecting. */
  readonly onAttempt?: ((field: string, perMinute: number) => Promise<void>) | undefined;
  /** Told how each planned root field is read. */
  readonly onPlan?: ((plan: string) => void) | undefined;
  /** With `false`, the loaders read everything. Tests compare the two. */
  readonly lookAhead?: boolean | undefined;
}

/** The state of one running query, mutation or subscription. */
export class Operation {
  readonly store: OpenStore;
  /** Who reads and writes at this moment: inside a mutation field, through its transaction. */
  actor: Actor;
  /** The most objects that the response may have. */
  readonly objects: number;
  /** The reads that a direct response began, by root plan, for the executor to take over. */
  begun: Map<object, Promise<unknown>> | undefined;
  private pacer: OperationPacer;
  private spent = 0;
  private loaded = 0;
  private failed = 0;
  private floodError: GraphQLError | undefined;

  constructor(readonly options: OperationOptions) {
    this.store = insidesOf(options.store);
    this.objects = options.objects ?? DEFAULT_OBJECTS;
    this.pacer = new OperationPacer(options.timeout ?? Infinity);
    this.actor = this.newActor(options.viewer, false);
  }

  /** Why the operation, or the present event, was given up. A server then sends this error alone. */
  get stopped(): RequestError | undefined {
    return this.pacer.stopped;
  }

  /** From now on no statement starts, nothing commits and no object is built. */
  stop(reason: RequestError): RequestError {
    return this.pacer.stop(reason);
  }

  check(): void {
    this.pacer.check();
  }

  /** Counts objects that are about to be built. */
  spend(objects: number): void {
    if ((this.spent += objects) > this.objects) this.stop(tooManyObjects(this.objects));
    if (this.pacer.stopped) throw this.fail(this.pacer.stopped);
  }

  /**
   * Counts a field that failed, and gives the error to raise. graphql-js makes an error of some
   * kilobytes for each, unless it has a path already. So in a flood, all get the same one.
   */
  fail(error: unknown): unknown {
    if (++this.failed <= MAX_FAILED_FIELDS) return error;
    const message = `More than ${MAX_FAILED_FIELDS} fields failed.`;
    return (this.floodError ??= locatedError(
      this.stop(limitExceeded('failedFields', message)),
      undefined,
      [],
    ));
  }

  /** Counts objects that have been read ahead of being built. */
  reserve(objects: number): void {
    if ((this.loaded += objects) > this.objects) throw this.stop(tooManyObjects(this.objects));
  }

  /** Runs a mutation field. They run one at a time, so the transaction can be the context's own. */
  async transaction<T>(work: () => T | Promise<T>): Promise<T> {
    const outer = this.actor;
    try {
      return await outer.transaction(async (inner) => {
        this.actor = inner;
        return await work();
      });
    } finally {
      this.actor = outer;
    }
  }

  /** Asks who the subscriber is by now. */
  async refreshViewer(): Promise<void> {
    const { currentViewer } = this.options;
    try {
      this.beginEvent(currentViewer ? ((await currentViewer()) ?? null) : undefined);
    } catch (error) {
      throw error instanceof RequestError ? this.stop(error) : error;
    }
  }

  /** Each event of a subscription gets the limits and the rules afresh. */
  beginEvent(viewer: Viewer | null = this.actor.viewer): void {
    this.spent = this.loaded = this.failed = 0;
    this.floodError = undefined;
    this.pacer = new OperationPacer(this.options.timeout ?? Infinity);
    this.actor = this.newActor(viewer, true);
  }

  private newActor(viewer: Viewer | null | undefined, sharesReads: boolean): Actor {
    const { pageSize, onStatement } = this.options;
    const { objects, pacer } = this;
    return this.store.session({ viewer, pageSize, onStatement, objects, pacer, sharesReads });
  }
}
