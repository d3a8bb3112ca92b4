import {
  type AnyRow,
  badInput,
  DefinitionError,
  type Model,
  type ModelInfo,
  type Path,
} from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import type { Args, FieldOptions, InputValues } from '../catalog/pothos.js';
import { incrementArgs, toIncrements } from '../writes/increments.js';
import { RowInput } from '../writes/row-input.js';
import type { RowWrite } from '../writes/row-write.js';

export interface WriteOptions extends FieldOptions {
  readonly fields?: readonly string[];
  readonly nested?: readonly string[];
  /** The argument that holds the input; with `false`, each field is an argument. */
  readonly arg?: string | false;
  readonly inputName?: string;
  readonly required?: boolean;
  readonly increment?: boolean;
  readonly idArg?: string;
  readonly nullable?: boolean;
  readonly set?: (args: Args, context: object) => AnyRow | Promise<AnyRow>;
}

/** The arguments of a mutation field that carry one row's values. */
export class WriteArgs {
  readonly model: ModelInfo;
  readonly input: RowInput;
  readonly arg: string | false;

  constructor(
    private readonly catalog: Catalog,
    declared: Model,
    private readonly options: WriteOptions,
    patch: boolean,
  ) {
    this.model = catalog.info(declared);
    if (this.model.view)
      throw new DefinitionError(`${this.model.name} is a view, and cannot be written.`);
    catalog.declaredFace(this.model);
    this.input = new RowInput(catalog, this.model, {
      patch,
      fields: options.fields,
      nested: options.nested,
    });
    this.arg = options.arg ?? 'input';
  }

  args(asList = false): InputValues {
    const { catalog, input, arg, options } = this;
    const { patch } = input.options;
    const [lacking] = patch || options.set ? [] : input.lacking();
    if (lacking) {
      throw new DefinitionError(
        `${this.model.name}.${lacking.name} is required, but the input cannot set it. Add it to the type's \`expose\` or to this mutation's \`fields\`, give it a default, or supply it with \`set\`.`,
      );
    }
    const increments =
      patch && options.increment ? incrementArgs(catalog, input, options.inputName) : {};
    if (arg === false) return { ...input.inputValues(), ...increments };
    const type = input.type(options.inputName);
    const required = options.required ?? !increments.increment;
    const description = patch
      ? 'What to change.'
      : `The values of ${asList ? 'each' : 'the'} new row.`;
    return { [arg]: { type: asList ? [type] : type, required, description }, ...increments };
  }

  /** What the arguments ask for. In a list of inputs, `index` picks one. */
  async write(args: Args, context: object, index?: number): Promise<RowWrite> {
    const { arg, input, options } = this;
    let path: Path = arg === false ? [] : [arg];
    let given = (arg === false ? args : args[arg]) as Args | null | undefined;
    if (index !== undefined)
      [given, path] = [(given as unknown as Args[])[index], [...path, index]];
    if (!given && !input.options.patch) throw badInput([{ path, message: 'Required' }]);
    given ??= {};
    const increments = options.increment ? toIncrements(args.increment, given) : undefined;
    const more = options.set
      ? { ...increments, ...(await options.set(args, context)) }
      : increments;
    return { input, given, more, context, path };
  }

  /** Where a field of the row stands in the arguments. */
  place(args: Args): (path: Path) => Path {
    const incremented = this.options.increment ? (args.increment ?? {}) : {};
    return (path) => {
      const arg = Object.hasOwn(incremented, path[0]!) ? 'increment' : this.arg;
      return arg === false ? path : [arg, ...path];
    };
  }
}
