import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, follow } from '../../../packages/server/test/support/clients.js';
import type { startServer } from '../test/support/server.js';

export type Instance = Awaited<ReturnType<typeof startServer>>;

const WRITERS = 4;
const READERS = 2;
const SUBSCRIBERS = 10;
const SUBSCRIPTION_MS = 1000;
const PAUSE_AFTER_FAILURE_MS = 50;

const WRITE = 'mutation ($name: String!) { addCat(locationId: 1, input: { name: $name }) { id } }';
const READ = '{ me { name } posts(first: 10) { title author { name } comments { text } } }';
const WATCH = { query: 'subscription { catChanged { node { name } } }' };

/** Clients that write, read and subscribe, each taking turns between the instances. */
export class Load {
  /** The name of each cat whose write was acknowledged, by its id. */
  readonly acknowledged = new Map<string, string>();
  /** How many requests failed, by error code. */
  readonly failures = new Map<string, number>();
  reads = 0;
  subscriptions = 0;
  events = 0;
  private serial = 0;
  private stopped = false;
  private readonly clients: Promise<void>[];

  constructor(
    private readonly instances: readonly Instance[],
    private readonly token: string,
  ) {
    this.clients = [
      ...this.repeat(WRITERS, (instance) => this.write(instance)),
      ...this.repeat(READERS, (instance) => this.read(instance)),
      ...this.repeat(SUBSCRIBERS, (instance) => this.subscribe(instance)),
    ];
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all(this.clients);
  }

  private repeat(count: number, step: (instance: Instance) => Promise<void>): Promise<void>[] {
    return Array.from({ length: count }, async (_, turn) => {
      while (!this.stopped) await step(this.instances[turn++ % this.instances.length]!);
    });
  }

  private async write(instance: Instance): Promise<void> {
    const name = `Cat ${this.serial++}`;
    const data = await this.ask<{ addCat: { id: string } }>(instance, WRITE, { name });
    if (data) this.acknowledged.set(data.addCat.id, name);
  }

  private async read(instance: Instance): Promise<void> {
    if (await this.ask(instance, READ, {})) this.reads++;
  }

  private async subscribe({ url }: Instance): Promise<void> {
    const transport = this.subscriptions++ % 2 ? 'a socket' : 'an event stream';
    const { responses, stop } = follow(url, transport, WATCH, this.token);
    await sleep(SUBSCRIPTION_MS);
    await stop().catch(() => this.count('no connection'));
    for (const response of responses) {
      if (codeOf(response)) this.count(codeOf(response));
      else this.events++;
    }
  }

  private async ask<T>(instance: Instance, query: string, variables: object): Promise<T | null> {
    const response = await instance.query(query, variables, this.token).catch(() => undefined);
    if (response && !response.errors) return response.data;
    this.count(response ? codeOf(response) : 'no connection');
    await sleep(PAUSE_AFTER_FAILURE_MS);
    return null;
  }

  private count(failure: string): void {
    this.failures.set(failure, (this.failures.get(failure) ?? 0) + 1);
  }
}
