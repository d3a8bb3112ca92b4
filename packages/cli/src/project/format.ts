import type { Files } from './write-files.js';

/** How generated code looks in a project that has no Prettier settings of its own. */
export const DEFAULT_STYLE = { singleQuote: true, printWidth: 100 };

/** The same files, each as the project's Prettier would leave it. Other kinds pass unchanged. */
export async function formatFiles(files: Files): Promise<Files> {
  const prettier = await import('prettier');
  const formatted: Record<string, string> = {};
  for (const [filepath, text] of Object.entries(files)) {
    const style = (await prettier.resolveConfig(filepath, { editorconfig: true })) ?? DEFAULT_STYLE;
    formatted[filepath] = /\.(ts|js|json|md|yaml)$/.test(filepath)
      ? await prettier.format(text, { ...style, filepath })
      : text;
  }
  return formatted;
}
