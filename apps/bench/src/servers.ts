/** The form in which a server takes a workload. */
export type Api = 'mosspole' | 'handWired' | 'postgraphile' | 'route';

interface Definition {
  readonly title: string;
  /** Its compiled main module, from the root. */
  readonly entry: string;
  readonly api: Api;
}

const peer = (name: string): string => `apps/bench/src/peers/${name}.js`;

export const SERVERS = {
  mosspole: { title: 'Mosspole', entry: 'apps/api/src/main.js', api: 'mosspole' },
  route: { title: 'Hand-written route', entry: peer('route'), api: 'route' },
  pothos: { title: 'Pothos, Mercurius JIT', entry: peer('pothos'), api: 'handWired' },
  apollo: { title: 'Apollo Server', entry: peer('apollo'), api: 'handWired' },
  postgraphile: { title: 'PostGraphile', entry: peer('postgraphile'), api: 'postgraphile' },
} as const satisfies Record<string, Definition>;

export type ServerName = keyof typeof SERVERS;

export const SERVER_NAMES = Object.keys(SERVERS) as ServerName[];
