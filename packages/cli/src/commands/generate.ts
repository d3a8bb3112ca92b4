import type { Command } from 'commander';
import type { ModelFlags } from '../generate/model-spec.js';
import { SCALARS } from '../generate/scalars.js';
import { examples } from '../output.js';

const FIELD_HELP = `
A field is NAME:TYPE. TYPE? is optional, [TYPE] is a list, and NAME:TYPE:unique is unique.
With NAME:TYPE:cascade, deleting what a row refers to deletes the row.
A type is one of your models, enums or unions, or one of:
  ${[...SCALARS.keys()].join(' ')}
In zsh, put a field with ? or [ ] in quotes.`;

export function generateCommand(program: Command): void {
  const command = program
    .command('generate')
    .description('add a model, an enum or a union, with a test')
    .addHelpText(
      'after',
      examples(
        'generate model Shop name:string owner:User',
        'generate enum Status DRAFT LIVE',
        'generate union Post Reply Topic',
      ),
    );

  command
    .command('model')
    .description('add a model with its rules, queries, mutations, migration and test')
    .argument('<name>', 'such as Shop')
    .argument('<fields...>', 'such as name:string')
    .option('--owner <field>', "the field that holds the viewer's id (default: owner:User)")
    .option('--public', 'let anyone read its rows')
    .addHelpText('after', FIELD_HELP)
    .addHelpText(
      'after',
      examples(
        'generate model Shop name:string rating:int? owner:User tags:[string]',
        'generate model Review text:text shop:Shop:cascade author:User --owner author --public',
      ),
    )
    .action(async (name: string, fields: string[], flags: ModelFlags) => {
      const { modelModule } = await import('../generate/model.js');
      const { generate } = await import('../generate/generate.js');
      await generate(name, (generation) => modelModule(generation, fields, flags));
    });

  command
    .command('enum')
    .description('add an enum that models can use')
    .argument('<name>', 'such as Status')
    .argument('<values...>', 'such as DRAFT')
    .addHelpText('after', examples('generate enum Status DRAFT LIVE'))
    .action(async (name: string, values: string[]) => {
      const { enumModule } = await import('../generate/enum.js');
      const { generate } = await import('../generate/generate.js');
      await generate(name, (generation) => enumModule(generation, values));
    });

  command
    .command('union')
    .description('add a union of models, that another model can refer to')
    .argument('<name>', 'such as Post')
    .argument('<models...>', 'two or more')
    .addHelpText('after', examples('generate union Post Reply Topic'))
    .action(async (name: string, models: string[]) => {
      const { unionModule } = await import('../generate/union.js');
      const { generate } = await import('../generate/generate.js');
      await generate(name, (generation) => unionModule(generation, models));
    });
}
