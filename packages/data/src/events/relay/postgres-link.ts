import { Socket } from 'node:net';
import pg from 'pg';
import { configOf } from '../../adapters/sql/postgres/config.js';
import type { Link, LinkEvents } from './link.js';

/** LISTEN and NOTIFY, on a connection outside the pool. A channel reaches only its own database. */
export function postgresLink(url: string, events: LinkEvents): Link {
  const socket = new Socket();
  const client = new pg.Client({ ...configOf(url), stream: () => socket });
  client.on('error', () => events.onBreak());
  client.on('notification', ({ payload = '' }) => events.onFrame(payload));
  let channel = '';
  return {
    // A payload must be shorter than 8,000 bytes.
    frameSize: 7900,
    async open() {
      await client.connect();
      const { rows } = await client.query<{ oid: string }>(
        'select oid from pg_namespace where nspname = current_schema()',
      );
      channel = `mosspole_${Number(rows[0]?.oid ?? 0)}`;
      await client.query(`listen ${channel}`);
    },
    async send(frames) {
      const text = 'select pg_notify($1, frame) from unnest($2::text[]) as frame';
      await client.query(text, [channel, frames]);
    },
    destroy() {
      client.end().catch(() => {});
      socket.destroy();
    },
  };
}
