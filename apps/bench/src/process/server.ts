import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { Failure } from '../failure.js';
import { DIST } from '../paths.js';
import { SERVERS, type ServerName } from '../servers.js';
import type { Database } from '../setup/databases.js';
import { startChild } from './children.js';
import type { Probe } from './probe.js';

const START_MS = 60_000;

export interface Server {
  readonly name: ServerName;
  readonly origin: string;
  /** The milliseconds from its spawn until it listened. */
  readonly readyMs: number;
  probe<Question extends keyof Probe>(question: Question): ReturnType<Probe[Question]>;
  /** The last of its log. */
  output(): string;
  stop(): Promise<void>;
}

/** The same for all. Of the caller's variables only PostgreSQL's and `NODE_OPTIONS` pass. */
export function environmentFor({ url }: Database): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => /^(PG|NODE_OPTIONS$)/.test(name)),
    ),
    NODE_ENV: 'production',
    GRAPHILE_ENV: 'production',
    DATABASE_URL: url,
    HOST: '127.0.0.1',
    PORT: '0',
    LOG_LEVEL: 'warn',
    RATE_LIMIT: '100000000',
  };
}

/** Starts a compiled server on the given Node, and waits for the line in which it logs its URL. */
export async function startServer(
  name: ServerName,
  node: string,
  database: Database,
): Promise<Server> {
  const probe = pathToFileURL(join(DIST, 'apps/bench/src/process/probe.js')).href;
  const started = performance.now();
  const child = startChild(node, ['--import', probe, join(DIST, SERVERS[name].entry)], {
    env: environmentFor(database),
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const fail = (what: string): never => {
    throw new Failure(`The server "${name}" ${what}:\n${child.output()}`);
  };
  const whileAlive = <T>(waiting: Promise<T>): Promise<T> =>
    Promise.race([waiting, child.ended.then(() => fail('has ended'))]);

  const listening = new Promise<string>((resolve) => {
    child.process.stdout?.on('data', () => {
      const origin = /"url":"(http:\/\/127\.0\.0\.1:\d+)[/"]/.exec(child.output())?.[1];
      if (origin) resolve(origin);
    });
  });
  const late = sleep(START_MS, undefined, { ref: false }).then(() => fail('did not start in time'));
  const origin = await whileAlive(Promise.race([listening, late]));

  async function ask(question: keyof Probe): Promise<unknown> {
    child.process.send(question, () => undefined);
    const [{ answer }] = await whileAlive(once(child.process, 'message'));
    return answer;
  }

  const readyMs = performance.now() - started;
  const { output, stop } = child;
  return { name, origin, readyMs, probe: ask as Server['probe'], output, stop };
}
