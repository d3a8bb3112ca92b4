import { join } from 'node:path';
import { readSettings } from 'mosspole/server';

test('an empty environment gives an embedded database with sample rows, on loopback', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: '' })).toMatchObject({
    production: false,
    host: '127.0.0.1',
    port: 4000,
    database: `sqlite:${join('.data', 'mosspole.db')}`,
    embedded: true,
    demoData: true,
    logLevel: 'info',
  });
});

test('production has no sample rows and no password unless asked', () => {
  const production = { NODE_ENV: 'production' };
  expect(readSettings(production)).toMatchObject({ demoData: false, adminPassword: undefined });
  expect(readSettings({ ...production, DEMO_DATA: 'true' }).demoData).toBe(true);
  expect(() => readSettings({ ...production, EXPLAIN: 'true' })).toThrow(
    'cannot be on in production',
  );
  expect(() => readSettings({ ...production, ADMIN_PASSWORD: 'hunter2' })).toThrow(
    /^ADMIN_PASSWORD must have 8 characters or more in production\.$/,
  );
});

test('flags, numbers and lists are read as such', () => {
  const env = { DEMO_DATA: 'false', RATE_LIMIT: '0', TRUST_PROXY: '10.0.0.0/8, ::1,loopback' };
  expect(readSettings(env)).toMatchObject({
    demoData: false,
    rateLimit: 0,
    trustProxy: ['10.0.0.0/8', '::1', 'loopback'],
  });
});

test.each([
  ['PORT', '65536'],
  ['PORT', '4e3'],
  ['RATE_LIMIT', '-1'],
  ['DEMO_DATA', 'maybe'],
  ['LOG_LEVEL', 'loud'],
  ['CORS_ORIGINS', 'app.example.com'],
  ['CORS_ORIGINS', 'https://*.example.com'],
  ['TRUST_PROXY', 'true'],
  ['TRUST_PROXY', '10.0.0.0/33'],
])('%s=%s is refused by name and value', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(
    new RegExp(`^${name} must be .+, but is "`),
  );
});

test('every bad value is named in one line, which quotes no URL', () => {
  const env = {
    PORT: 'a\nb',
    DATABASE_URL: 'oracle://u:hunter2@h',
    REDIS_URL: 'http://:hunter2@h',
  };
  expect(() => readSettings(env)).toThrow(
    'PORT must be a whole number from 0 to 65535, but is "a\\nb". ' +
      'DATABASE_URL must be sqlite:PATH, postgres://..., mysql://... or memory:. ' +
      'REDIS_URL must be redis://... or rediss://....',
  );
});
