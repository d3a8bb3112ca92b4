import { type Change as Found, CriticalityLevel, diff } from '@graphql-inspector/core';
import { inputChanges } from './input-changes.js';
import type { ReadSchema } from './parse-schema.js';

export const LEVELS = ['breaking', 'dangerous', 'safe'] as const;

export interface Change {
  readonly level: (typeof LEVELS)[number];
  /** Such as `FIELD_REMOVED`. */
  readonly type: string;
  /** Such as `Post.title`. It is empty for a change to the schema itself. */
  readonly path: string;
  readonly message: string;
}

const LEVEL_OF = {
  [CriticalityLevel.Breaking]: 'breaking',
  [CriticalityLevel.Dangerous]: 'dangerous',
  [CriticalityLevel.NonBreaking]: 'safe',
} as const;

/** Where Inspector's level differs from what a client meets. */
const OWN_LEVELS: Readonly<Record<string, Change['level']>> = {
  DIRECTIVE_REPEATABLE_REMOVED: 'breaking',
};

const ADDITIONS = /^(TYPE|FIELD|FIELD_ARGUMENT|INPUT_FIELD|ENUM_VALUE|DIRECTIVE)_ADDED$/;

/** Every difference between two schemas, the gravest first. */
export async function findChanges(before: ReadSchema, after: ReadSchema): Promise<Change[]> {
  const directivesKnown = before.hasAppliedDirectives && after.hasAppliedDirectives;
  const found = withoutPartsOfAdditions(await diff(before.schema, after.schema))
    .filter(({ type, path = '' }) => {
      if (/_DEFAULT(_VALUE)?_CHANGED$/.test(type)) return false;
      if (!type.startsWith('DIRECTIVE_USAGE_')) return true;
      return directivesKnown && !/\.@(deprecated|oneOf)\b/.test(path);
    })
    .map(({ type, path = '', message, criticality }) => ({
      level: OWN_LEVELS[type] ?? LEVEL_OF[criticality.level],
      type,
      path,
      message,
    }));
  const order = ({ level, path, message }: Change): string =>
    `${LEVELS.indexOf(level)} ${path} ${message}`;
  return [...found, ...inputChanges(before.schema, after.schema)].sort((a, b) =>
    order(a) < order(b) ? -1 : 1,
  );
}

/**
 * A new type is one change, not one for each of its fields. Inspector's own `simplifyChanges` takes
 * quadratic time, and hides a removed field of a type that also gained an interface.
 */
function withoutPartsOfAdditions(changes: readonly Found[]): Found[] {
  const added = new Map(changes.filter(({ type }) => ADDITIONS.test(type)).map((c) => [c.path, c]));
  return changes.filter((change) => {
    const parts = change.path?.split('.') ?? [];
    return parts.every(
      (_, index) => (added.get(parts.slice(0, index + 1).join('.')) ?? change) === change,
    );
  });
}
