import { literal } from '@mosspole/data';
import { CommandError } from '../failure.js';
import { type Generation, indexSource, type Module } from './module.js';
import { capitalized, importLines, withArticle, wordsOf } from './names.js';
import { membersTest } from './test-file.js';

export function enumModule(generation: Generation, values: readonly string[]): Module {
  const { name, layout } = generation;
  for (const [index, value] of values.entries()) {
    if (!/^(?!(true|false|null)$)[A-Za-z]\w*$/.test(value)) {
      throw new CommandError(
        `${JSON.stringify(value)} cannot be an enum's value, which starts with a letter, has only letters, digits and _, and is not true, false or null.`,
      );
    }
    if (values.indexOf(value) < index) throw new CommandError(`${value} is given twice.`);
  }

  const sentence = (words: string): string => literal(`${capitalized(words)}.`);
  const described = values.map((value) => `${value}: ${sentence(wordsOf(value))}`);
  return {
    files: {
      [layout.models]: `import { z } from 'zod';

        export const ${name} = z.enum(${literal(values)}).describe(${sentence(withArticle(wordsOf(name)))});`,
      [layout.schema]: `${importLines(layout.schema, [layout.builder, { name, file: layout.models }])}

        builder.modelEnum(${name}, {\nname: '${name}', values: { ${described.join(', ')} } });`,
      [layout.index]: indexSource(),
      [layout.test]: membersTest(generation, 'enumValues', values),
    },
    notes: [`A model can now have a field of this type: mosspole generate model ... FIELD:${name}`],
  };
}
