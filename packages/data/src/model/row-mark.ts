import type { AnyRow, ModelInfo } from './info.js';

class Existing {
  constructor(object: object) {
    return object;
  }
}

/**
 * Puts private fields on an existing object, by way of a base constructor that returns it. The row
 * stays a plain object to `JSON.stringify` and to tests, at a fraction of a WeakMap's cost.
 */
class RowMark extends Existing {
  readonly #model: ModelInfo;
  readonly #attachment: unknown;

  constructor(row: AnyRow, model: ModelInfo, attachment: unknown) {
    super(row);
    this.#model = model;
    this.#attachment = attachment;
  }

  static modelOf(row: object): ModelInfo | undefined {
    return #model in row ? row.#model : undefined;
  }

  static attachmentOf(row: object): unknown {
    return #attachment in row ? row.#attachment : undefined;
  }
}

/** Records which model a new row is of, and anything that was read along with it. */
export function markRow(model: ModelInfo, row: AnyRow, attachment?: unknown): AnyRow {
  new RowMark(row, model, attachment);
  return row;
}

/** The model of a row that came from the store. A copy of the row has none. */
export const modelOfRow = RowMark.modelOf;
export const attachmentOf = RowMark.attachmentOf;
