import { markdownText } from '../sdl/markdown-text.js';
import { type Change, LEVELS } from './changes.js';
import type { Finding } from './impact.js';

export interface Report {
  readonly changes: readonly Change[];
  /** Present when operations were given. */
  readonly operations?: { readonly checked: number; readonly findings: readonly Finding[] };
}

const HEADINGS = {
  breaking: 'Operations that would break',
  deprecated: 'Operations that use something deprecated',
  invalid: 'Operations that fit neither schema',
} as const;

/** With operations, only what they feel counts. */
export function isBreaking({ changes, operations }: Report): boolean {
  return (operations?.findings ?? changes).some(({ level }) => level === 'breaking');
}

export const RENDERERS = {
  text: (report: Report): string =>
    [
      ...sections(report).map(([heading, lines]) =>
        [heading, ...lines.map((line) => `  ${line}`)].join('\n'),
      ),
      summary(report),
    ].join('\n\n'),

  markdown: (report: Report): string =>
    [
      '## Schema changes',
      summary(report),
      ...sections(report).flatMap(([heading, lines]) => [
        `### ${heading}`,
        lines.map((line) => `- ${withCode(line)}`).join('\n'),
      ]),
    ].join('\n\n'),

  json: (report: Report): string =>
    JSON.stringify({ breaking: isBreaking(report), ...report }, null, 2),
};

function sections({ changes, operations }: Report): (readonly [string, string[]])[] {
  const ofChanges = LEVELS.map((level) => {
    const heading = `${level[0]!.toUpperCase()}${level.slice(1)} changes`;
    return [heading, changes.filter((c) => c.level === level).map((c) => c.message)] as const;
  });
  const ofOperations = Object.entries(HEADINGS).map(([level, heading]) => {
    const lines = (operations?.findings ?? [])
      .filter((finding) => finding.level === level)
      .map(({ file, line, operation, message }) => `${file}:${line} ${operation}: ${message}`);
    return [heading, lines] as const;
  });
  return [...ofChanges, ...ofOperations]
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => [heading, lines.map(oneLine)]);
}

function summary(report: Report): string {
  const { changes, operations } = report;
  const counts = LEVELS.map((level) => {
    return `${changes.filter((change) => change.level === level).length} ${level}`;
  });
  const ofChanges = changes.length > 0 ? `${counts.join(', ')}.` : 'No changes.';
  if (!operations) return ofChanges;
  const verdict = isBreaking(report) ? 'some would break' : 'none would break';
  return `${ofChanges} Operations checked: ${operations.checked}; ${verdict}.`;
}

/** A message may quote a description, with line breaks and a terminal's control codes in it. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

/** Quoted names become code, where a directive also cannot mention someone on GitHub. */
function withCode(line: string): string {
  return line
    .split(/['"]([\w.@$!:[\]]+)['"]/)
    .map((part, index) => (index % 2 ? `\`${part}\`` : markdownText(part)))
    .join('');
}
