/**
 * Hands items to `send` in batches: when a batch is full, and at the end of each turn of the event
 * loop. Not waiting for more than a few lets the database work while the next ones are made.
 */
export function gather<Item>(size: number, send: (batch: Item[]) => void): (item: Item) => void {
  let batch: Item[] = [];
  let scheduled = false;
  const flush = (): void => {
    const full = batch;
    batch = [];
    if (full.length > 0) send(full);
  };
  return (item) => {
    if (batch.push(item) >= size) return flush();
    if (scheduled) return;
    scheduled = true;
    setImmediate(() => {
      scheduled = false;
      flush();
    });
  };
}
