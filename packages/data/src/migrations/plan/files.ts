import { SetupError } from '../../errors.js';
import { snakeCase } from '../../model/describe.js';
import { comment, literal, propertyName } from '../literal.js';
import type { MigrationStep } from '../steps.js';
import { type Plan, planMigration, type PlanOptions } from './plan.js';

export interface NewMigrationOptions extends PlanOptions {
  /** A few words, such as `add cats`. The number is put in front. */
  readonly name: string;
  readonly allowDataLoss?: boolean;
  /** Writes a migration even if nothing changed, for steps of one's own. */
  readonly empty?: boolean;
}

export interface NewMigration {
  /** Such as `0002_add_cats`. */
  readonly name: string;
  readonly steps: readonly MigrationStep[];
  /** The source of the migration and of `index.ts`, by file name in the migrations folder. */
  readonly files: Readonly<Record<string, string>>;
  /** What to look at before running it. */
  readonly warnings: readonly string[];
}

/**
 * The files of the migration that brings `migrations` up to `models`, or nothing if they agree.
 * Throws a `SetupError` if it would lose data unasked. It touches neither database nor disk.
 */
export function newMigration(options: NewMigrationOptions): NewMigration | undefined {
  const words = snakeCase(options.name).match(/[a-z\d]+/g);
  if (!words) {
    throw new SetupError(
      `A migration's name needs letters or digits, as in "add_cats", but got "${options.name}".`,
    );
  }
  const plan = planMigration(options);
  if (plan.steps.length === 0 && !options.empty) return undefined;
  const adopted = [...plan.adoptedTables].join(', ');
  if (plan.losses.size > 0 && !options.allowDataLoss) {
    const renames = plan.likelyRenames.map((rename) => `--rename ${rename}`).join(' ');
    throw new SetupError(
      `This migration would lose ${[...plan.losses.values()].join(' and ')}. ` +
        `To rename and keep the data, add ${renames || '--rename OLD=NEW or --rename TABLE.OLD=NEW'}. ` +
        (adopted && 'To leave adopted tables as they are, add --adopt. ') +
        'To lose it, add --allow-data-loss.',
    );
  }

  const names = Object.keys(options.migrations ?? {}).sort();
  const last = /^\d+/.exec(names.at(-1) ?? '')?.[0] ?? '0000';
  const name = `${String(BigInt(last) + 1n).padStart(last.length, '0')}_${words.join('_').slice(0, 100)}`;
  if (names.some((other) => other > name)) {
    throw new SetupError(
      `"${name}" would run before "${names.at(-1)}". Start each migration's name with its number.`,
    );
  }
  return {
    name,
    steps: plan.steps,
    files: { [`${name}.ts`]: migrationSource(plan), 'index.ts': indexSource([...names, name]) },
    warnings: [
      ...plan.needs.values(),
      ...(adopted
        ? [
            `This changes the adopted ${adopted}. To change only the models, delete it and use --adopt.`,
          ]
        : []),
    ],
  };
}

function migrationSource({ steps, losses, needs }: Plan): string {
  const lines = steps.flatMap((step) => {
    const note = losses.has(step) ? `Loses ${losses.get(step)}.` : needs.get(step);
    return [...(note ? [comment(note)] : []), ...stepLines(step)];
  });
  const body = lines.length > 0 ? lines : [comment('{ run: async (db, engine) => { ... } },')];
  return `import { migration } from 'mosspole/data';\n\nexport default migration([\n${indented(body).join('\n')}\n]);\n`;
}

/** A table takes a line for each column and reference. Any other step takes one. */
function stepLines(step: MigrationStep): string[] {
  if (!('key' in step)) return [`${literal(step)},`];
  const line = ([key, value]: [string, unknown]): string =>
    `${propertyName(key)}: ${literal(value)},`;
  const parts = Object.entries(step).flatMap(([key, value]: [string, object]) =>
    key === 'columns' || key === 'references'
      ? [`${key}: {`, ...indented(Object.entries(value).map(line)), '},']
      : [line([key, value])],
  );
  return ['{', ...indented(parts), '},'];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function indexSource(names: readonly string[]): string {
  const variable = (name: string): string => `m${name.replace(/\W/g, '_')}`;
  return [
    comment('`mosspole migrate new` rewrites this file.'),
    ...names.map((name) => `import ${variable(name)} from ${literal(`./${name}.js`)};`),
    '',
    'export default {',
    ...names.map((name) => `  ${literal(name)}: ${variable(name)},`),
    '};',
    '',
  ].join('\n');
}
