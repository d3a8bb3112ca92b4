import { inspect } from 'node:util';
import { z } from 'zod';
import { anyone, model, openStore } from 'mosspole/data';
import { engines } from '../support/services';
import { failureOf, kept } from './lifecycle';
import { missingFor, PASSWORD, startTlsServer } from './tls-server';

const Note = model('Note', { fields: { id: z.int32() }, adopted: true, access: { read: anyone } });
const count = async (database) =>
  (await kept(openStore({ models: [Note], database }))).session().repo(Note).count();

for (const engine of ['postgres', 'mysql'] as const) {
  const missing = engines.includes(engine) ? missingFor(engine) : undefined;
  if (missing?.length && process.env.CI) throw new Error(`CI needs ${missing.join(', ')}.`);
  if (missing?.length) console.error(`Left out: TLS on ${engine}. It needs ${missing.join(', ')}.`);

  (missing?.length === 0 ? describe : describe.skip)(`${engine} with TLS`, () => {
    let server;
    beforeAll(async () => void (server = await startTlsServer(engine)));
    afterAll(() => server?.close());
    const url = (query, ...more) =>
      server.url(query.replace(/\w+\.(crt|key)/g, server.file), ...more);

    test.each([
      'sslmode=require',
      'ssl-mode=REQUIRED',
      'sslmode=verify-ca&sslrootcert=ca.crt',
      'sslmode=verify-full&sslrootcert=ca.crt',
      'ssl-mode=VERIFY_IDENTITY&ssl-ca=ca.crt',
      'sslrootcert=ca.crt',
    ])('connects with %s', async (query) => {
      expect(await count(url(query))).toBe(0);
    });

    test.each([
      ['', /no encryption|Access denied/],
      ['sslmode=disable', /no encryption|Access denied/],
      ['sslmode=verify-full', /certificate/],
      ['ssl=true', /certificate/],
      ['sslmode=verify-ca&sslrootcert=stranger.crt', /certificate/],
      ['sslmode=require&sslrootcert=stranger.crt', /certificate/],
    ])('is refused with "%s", and shows no password', async (query, reason) => {
      const error = await failureOf(count(url(query)));
      expect(error.message).toMatch(reason);
      expect(inspect(error, { depth: 20, showHidden: true })).not.toContain(PASSWORD.slice(-9));
    });

    test('checks the name of the host under verify-full alone', async () => {
      const atLocalhost = (mode) =>
        url(`sslmode=${mode}&sslrootcert=ca.crt`, undefined, 'localhost');
      await expect(count(atLocalhost('verify-full'))).rejects.toThrow(/does not match/);
      expect(await count(atLocalhost('verify-ca'))).toBe(0);
    });

    test('shows a certificate of its own', async () => {
      await expect(count(url('sslmode=require', 'holder'))).rejects.toThrow(/certificate|denied/);
      expect(
        await count(url('sslmode=require&sslcert=holder.crt&sslkey=holder.key', 'holder')),
      ).toBe(0);
    });

    test('does not show a wrong password', async () => {
      const error = await failureOf(count(url('sslmode=require', 'app:wrong-secret')));
      expect(error.message).toMatch(/password/);
      expect(inspect(error, { depth: 20, showHidden: true })).not.toContain('wrong-secret');
    });
  });
}
