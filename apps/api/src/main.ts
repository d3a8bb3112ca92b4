import { startOrExit } from 'mosspole/server';

// The schema is built as it is imported, so that a fault in it is reported like any other.
await startOrExit(async () => (await import('./start.js')).start());
