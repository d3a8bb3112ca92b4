import { didYouMean, literal } from '@mosspole/data';
import { CommandError } from '../failure.js';
import { type Generation, indexSource, type Module } from './module.js';
import { capitalized, importLines, withArticle, wordsOf } from './names.js';
import { membersTest } from './test-file.js';

export function unionModule(generation: Generation, names: readonly string[]): Module {
  const { name, layout, inventory } = generation;
  const models = [...inventory.values()].filter((known) => known.kind === 'model');
  const members = names.map((given, index) => {
    const model = models.find((known) => known.name === given);
    if (!model) {
      const hint = didYouMean(
        given,
        models.map((known) => known.name),
      );
      throw new CommandError(
        `${JSON.stringify(given)} is not a model that a module exports.${hint}`,
      );
    }
    if (!model.type) {
      throw new CommandError(`${given} has no GraphQL type. Add builder.modelObject for it.`);
    }
    if (names.indexOf(given) < index) throw new CommandError(`${given} is given twice.`);
    return { ...model, typeName: model.type.name };
  });
  if (members.length < 2) throw new CommandError('A union needs two models or more.');

  const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });
  const description = either.format(names.map((one) => withArticle(wordsOf(one))));
  return {
    files: {
      [layout.schema]: `${importLines(layout.schema, [layout.builder, ...members])}

        export const ${name} = builder.modelUnion('${name}', {
          description: ${literal(`${capitalized(description)}.`)},
          models: [${names.join(', ')}],
        });`,
      [layout.index]: indexSource(),
      [layout.test]: membersTest(
        generation,
        'possibleTypes',
        members.map(({ typeName }) => typeName),
      ),
    },
    notes: [`A model can now refer to any of them: mosspole generate model ... FIELD:${name}`],
  };
}
