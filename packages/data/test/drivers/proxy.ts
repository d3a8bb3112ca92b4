import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** A TCP proxy in front of a service, whose network a test can break. */
export async function proxyTo(target: string) {
  const { hostname, port } = new URL(target);
  const pairs = new Set<{ ends: Socket[]; silent: boolean }>();
  let state: 'up' | 'down' | 'silent' = 'up';
  let peak = 0;
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    if (state === 'down') return client.resetAndDestroy();
    const ends = [client, connect({ port: Number(port), host: hostname, noDelay: true })];
    const pair = { ends, silent: state === 'silent' };
    peak = Math.max(peak, pairs.add(pair).size);
    const close = () => {
      if (pair.silent) return;
      pairs.delete(pair);
      for (const end of ends) end.destroySoon();
    };
    ends.forEach((end, index) => {
      end.on('data', (data) => pair.silent || ends[1 - index].write(data));
      end.on('error', close).on('end', close);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = new URL(target);
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const cut = () => {
    state = 'down';
    for (const { ends } of pairs) for (const end of ends) end.destroy();
    pairs.clear();
  };
  return {
    url: url.href,
    /** The most connections that were open at once. */
    peak: () => peak,
    resetPeak: () => void (peak = pairs.size),
    cut,
    /** Drops every byte and closes nothing. The connections that it meets stay so for good. */
    silence() {
      state = 'silent';
      for (const pair of pairs) pair.silent = true;
    },
    mend: () => void (state = 'up'),
    async close() {
      cut();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
