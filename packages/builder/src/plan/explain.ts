import type { Level, RootPlan } from './nodes.js';

/** A root field's plan for a developer: a line for each statement, indented under its parent. */
export function explain(plan: RootPlan, layer: 'look-ahead' | 'direct'): string {
  return [`${plan.key} (${layer})`, ...lines(plan.level, plan.key, '  ')].join('\n');
}

function lines({ model, columns, branches }: Level, key: string, indent: string): string[] {
  const names = columns.map(({ path, field }) =>
    [...path.map(({ ref }) => ref.name), field.name].join('.'),
  );
  return [
    `${indent}${key}: ${model.name} [${names.join(', ')}]`,
    ...branches.flatMap((branch) => lines(branch.level, branch.key, `${indent}  `)),
  ];
}
