import type { exportText } from './export.js';
import type { importFiles } from './import.js';

export { replaceFile } from '../adapters/json-file/replace-file.js';
export { decodeText, EncodingError } from './decode.js';
export { type Format, formatOfName, FORMATS } from './formats.js';
export type { ImportFile, ImportOptions } from './import.js';

/** Loads the importer, with the parsers that it needs. */
export async function loadImporter(): Promise<typeof importFiles> {
  return (await import('./import.js')).importFiles;
}

/** Loads the exporter. */
export async function loadExporter(): Promise<typeof exportText> {
  return (await import('./export.js')).exportText;
}
