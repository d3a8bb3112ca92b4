import { didYouMean } from '../suggestion.js';
import type { Model } from './types.js';

/** The fault for a name that is not one of a model's fields. */
export function notAField(model: Model, name: string): string {
  return `"${name}" is not a field of ${model.name}.${didYouMean(name, Object.keys(model.fields))}`;
}
