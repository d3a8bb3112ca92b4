import { extname } from 'node:path';

export const FORMATS = ['json', 'jsonl', 'csv'] as const;
export type Format = (typeof FORMATS)[number];

/** The format that a file's extension stands for. */
export function formatOfName(name: string): Format | undefined {
  const extension = extname(name).slice(1).toLowerCase().replace('ndjson', 'jsonl');
  return FORMATS.find((format) => format === extension);
}
