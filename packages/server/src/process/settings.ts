import { isIP } from 'node:net';
import { join } from 'node:path';
import { SetupError } from '@mosspole/data';
import { z } from 'zod';
import { isOrigin } from '../clients/origins.js';

/** What the environment says, checked and with its defaults filled in. */
export interface Settings {
  /** Whether `NODE_ENV` is `production`. */
  readonly production: boolean;
  readonly host: string;
  readonly port: number;
  readonly dataDir: string;
  /** `DATABASE_URL`, or else a SQLite file in `dataDir`. It suits `openStore`. */
  readonly database: string;
  /** Whether `DATABASE_URL` is unset, so that the data is in the files of `dataDir`. */
  readonly embedded: boolean;
  /** Whether pending migrations are to be applied at the start. It suits `openStore`. */
  readonly migrate: boolean;
  /** Whether the database may be ahead of the code. It suits `openStore`. */
  readonly allowNewerDatabase: boolean;
  readonly redis: string | undefined;
  readonly adminPassword: string | undefined;
  readonly demoData: boolean;
  readonly rateLimit: number | undefined;
  readonly logLevel: string;
  readonly origins: readonly string[] | undefined;
  /** The addresses and ranges of the proxies whose `X-Forwarded-*` headers are believed. */
  readonly trustProxy: readonly string[] | undefined;
  readonly graphiql: boolean | undefined;
  readonly introspection: boolean | undefined;
  readonly explain: boolean | undefined;
  /** The milliseconds between failing readiness and refusing requests. */
  readonly shutdownDelay: number;
}

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];
const NAMED_RANGES = ['loopback', 'linklocal', 'uniquelocal'];
/** These may hold a password, so no message quotes them. */
const SECRET = ['DATABASE_URL', 'REDIS_URL', 'ADMIN_PASSWORD'];

const flag = z.stringbool('true or false');

function wholeNumber(most: number, expected: string): z.ZodType<number> {
  const fits = (text: string): boolean => /^\d+$/.test(text) && Number(text) <= most;
  return z.string().refine(fits, expected).transform(Number);
}

function listOf(isItem: (item: string) => boolean, expected: string): z.ZodType<string[]> {
  return z
    .string()
    .transform((text) => text.split(',').map((item) => item.trim()))
    .refine((items) => items.every(isItem), `${expected}, with commas between`);
}

function isAddressRange(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const most = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
  return NAMED_RANGES.includes(text) || (Number(bits) > 0 && Number(bits) <= most);
}

const environment = z.object({
  NODE_ENV: z.string().optional(),
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(65_535, 'a whole number from 0 to 65535').default(4000),
  DATA_DIR: z.string().default('.data'),
  DATABASE_URL: z
    .string()
    .regex(
      /^(memory:$|sqlite:.|(postgres|postgresql|mysql|mariadb):\/\/)/,
      'sqlite:PATH, postgres://..., mysql://... or memory:',
    )
    .optional(),
  MIGRATE: flag.default(true),
  ALLOW_NEWER_DATABASE: flag.default(false),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'redis://... or rediss://...' }).optional(),
  ADMIN_PASSWORD: z.string().optional(),
  DEMO_DATA: flag.optional(),
  RATE_LIMIT: wholeNumber(Number.MAX_SAFE_INTEGER, 'a whole number, or 0 for no limit').optional(),
  LOG_LEVEL: z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(', ')}`).default('info'),
  CORS_ORIGINS: listOf(
    isOrigin,
    'origins without a path or trailing slash, such as https://app.example.com',
  ).optional(),
  TRUST_PROXY: listOf(isAddressRange, 'addresses or ranges such as 10.0.0.0/8').optional(),
  GRAPHIQL: flag.optional(),
  INTROSPECTION: flag.optional(),
  EXPLAIN: flag.optional(),
  SHUTDOWN_DELAY: wholeNumber(600_000, 'milliseconds, from 0 to 600000').default(0),
});

/** Reads the environment. Every bad value is named in one `SetupError`; an empty one is unset. */
export function readSettings(
  env: Readonly<Record<string, string | undefined>> = process.env,
): Settings {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== ''));
  const { data, error } = environment.safeParse(given);
  if (error) {
    const faults = error.issues.map(({ path, message }) => {
      const name = String(path[0]);
      const came = SECRET.includes(name) ? '' : `, but is ${JSON.stringify(env[name])}`;
      return `${name} must be ${message}${came}.`;
    });
    throw new SetupError(faults.join(' '));
  }
  const production = data.NODE_ENV === 'production';
  if (production && data.EXPLAIN) {
    throw new SetupError('EXPLAIN shows SQL to every client, so it cannot be on in production.');
  }
  if (production && data.ADMIN_PASSWORD !== undefined && data.ADMIN_PASSWORD.length < 8) {
    throw new SetupError('ADMIN_PASSWORD must have 8 characters or more in production.');
  }
  return {
    production,
    host: data.HOST,
    port: data.PORT,
    dataDir: data.DATA_DIR,
    database: data.DATABASE_URL ?? `sqlite:${join(data.DATA_DIR, 'mosspole.db')}`,
    embedded: data.DATABASE_URL === undefined,
    migrate: data.MIGRATE,
    allowNewerDatabase: data.ALLOW_NEWER_DATABASE,
    redis: data.REDIS_URL,
    adminPassword: data.ADMIN_PASSWORD,
    demoData: data.DEMO_DATA ?? !production,
    rateLimit: data.RATE_LIMIT,
    logLevel: data.LOG_LEVEL,
    origins: data.CORS_ORIGINS,
    trustProxy: data.TRUST_PROXY,
    graphiql: data.GRAPHIQL,
    introspection: data.INTROSPECTION,
    explain: data.EXPLAIN,
    shutdownDelay: data.SHUTDOWN_DELAY,
  };
}
