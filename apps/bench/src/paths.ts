import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BENCH: string = fileURLToPath(new URL('..', import.meta.url));
export const ROOT: string = join(BENCH, '../..');
/** Mirrors the repository, with each source file compiled. */
export const DIST: string = join(BENCH, 'dist');
