// Loaded into each instance. It tells the soak how much memory is in use after a full collection.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('message', () => {
    globalThis.gc();
    process.send(process.memoryUsage());
  });
}
