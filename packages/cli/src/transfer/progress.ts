const REDRAW_MS = 100;

/** A line on the terminal that is redrawn in place. Anywhere else it prints nothing. */
export class Progress {
  private drawnAt: number | undefined;

  show(text: string): void {
    const now = Date.now();
    if (!process.stderr.isTTY || now - (this.drawnAt ?? 0) < REDRAW_MS) return;
    this.drawnAt = now;
    process.stderr.write(`\r\x1b[K${text}`);
  }

  clear(): void {
    if (this.drawnAt !== undefined) process.stderr.write('\r\x1b[K');
    this.drawnAt = undefined;
  }
}

export function countOfRows(count: number): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? 'row' : 'rows'}`;
}
