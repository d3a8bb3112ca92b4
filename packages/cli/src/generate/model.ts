import { type Generation, indexSource, type Module } from './module.js';
import { modelSource, schemaSource } from './model-source.js';
import { type ModelFlags, parseModel } from './model-spec.js';
import { modelTest } from './model-test.js';

export function modelModule(
  { name, layout, inventory, runner }: Generation,
  args: readonly string[],
  flags: ModelFlags,
): Module {
  const spec = parseModel(name, args, flags, inventory);
  const test = modelTest(spec, layout, inventory, runner);
  const reader = spec.isPublic ? 'anyone' : spec.owner ? 'its owner' : 'anyone who is signed in';
  return {
    files: {
      [layout.models]: modelSource(spec, layout),
      [layout.schema]: schemaSource(spec, layout),
      [layout.index]: indexSource(name),
      [layout.test]: test.source,
    },
    notes: [
      `Its rules, in models.ts: read by ${reader}, written by ${spec.owner ? 'its owner' : 'admins'}.`,
      ...test.notes,
    ],
  };
}
