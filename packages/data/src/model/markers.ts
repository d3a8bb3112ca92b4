import { z } from 'zod';
import type { KeyOf, Model } from './types.js';

/** What deleting a row does to the rows that refer to it. */
export type OnDelete = 'restrict' | 'cascade' | 'setNull';

/** What zod cannot say about a field. It rides in the schema's `def`, which zod's methods copy. */
export interface Marker {
  readonly ref?: { target: () => Model; onDelete: OnDelete; as: string | undefined };
  readonly decimal?: { precision: number; scale: number };
  readonly filledBy?: 'database' | 'viewer';
  readonly readOnly?: boolean;
}

export function markerOf(schema: z.core.$ZodType): Marker | undefined {
  return (schema._zod.def as { mosspole?: Marker }).mosspole;
}

function mark<Marked>(schema: z.core.$ZodType, marker: Marker): Marked {
  const def = z.core.util.mergeDefs(schema._zod.def, {
    mosspole: { ...markerOf(schema), ...marker },
  }) as z.core.$ZodTypeDef;
  return z.core.clone(schema, def, { parent: true }) as Marked;
}

export interface RefOptions<As> {
  /** The default, `restrict`, refuses the deletion while this row refers to the target. */
  readonly onDelete?: OnDelete;
  /** The relation's name in filters and orders. The default is the field's name without `Id`. */
  readonly as?: As;
}

/**
 * A field that holds another row's key. Pass a function, `ref(() => Reply)`, for the model itself
 * or one that is declared later.
 */
export function ref<
  // A call signature here would make TypeScript infer the target at once, which fails on a cycle.
  Target extends Model | CallableFunction,
  const As extends string | undefined = undefined,
>(target: Target, options: RefOptions<As> = {}): z.ZodType<KeyOf<Target, As>, KeyOf<Target, As>> {
  const resolve = (typeof target === 'function' ? target : () => target) as () => Model;
  const { onDelete = 'restrict', as } = options;
  return mark(z.unknown(), { ref: { target: resolve, onDelete, as } });
}

/** An exact number of `precision` digits, `scale` of them after the point, held as text. */
export function decimal(precision: number, scale: number): z.ZodString {
  return mark(z.string(), { decimal: { precision, scale } });
}

/** A field that a create may leave out. */
export type Filled<S extends z.core.$ZodType> = z.ZodType<z.output<S>, z.input<S> | undefined>;

/**
 * A value that the store makes: an integer key counts up, a UUID key is random, and a column of an
 * adopted table gets the database's default. `readOnly` is for a column that is always computed.
 */
export function generated<S extends z.core.$ZodType>(
  schema: S,
  options: { readonly readOnly?: boolean } = {},
): Filled<S> {
  return mark(schema, { filledBy: 'database', readOnly: options.readOnly });
}

/** A field that takes the viewer's id when a create leaves it out. */
export function fromViewer<S extends z.core.$ZodType>(schema: S): Filled<S> {
  return mark(schema, { filledBy: 'viewer' });
}
