import { stringify } from 'csv-stringify/sync';
import type { AnyRow, ModelInfo } from '../model/info.js';
import { keyOf } from '../model/keys.js';
import { ALWAYS, or, plain } from '../query/conditions.js';
import type { Condition } from '../query/query.js';
import { toRow } from '../query/rows.js';
import { Cursors } from '../read/cursor.js';
import { insidesOf, type Store } from '../store/store.js';
import { toJsonValue } from '../values/coerce.js';
import { printCell } from './cells.js';
import type { Format } from './formats.js';

const PAGE_ROWS = 1000;
/** Empty text is quoted to tell it from null, and the rest so that no reader splits or trims it. */
const CSV = { quoted_match: /^$|^\s|\s$|[;\t]/ };

/** The text of all a model's rows in key order, piece by piece. No rule hides anything. */
export async function* exportText(
  store: Store,
  model: ModelInfo,
  format: Format,
  onProgress?: (rows: number) => void,
): AsyncGenerator<string> {
  const { fields } = model;
  const json = (row: AnyRow): string =>
    JSON.stringify(Object.fromEntries(fields.map(({ name }) => [name, toJsonValue(row[name])])));
  const opening = { csv: stringify([fields.map(({ name }) => name)]), json: '[', jsonl: '' }[
    format
  ];
  let count = 0;
  for await (const rows of pages(store, model)) {
    const text =
      format === 'csv'
        ? stringify(
            rows.map((row) => fields.map((field) => printCell(field, row[field.name]))),
            CSV,
          )
        : rows
            .map((row, index) =>
              format === 'jsonl' ? `${json(row)}\n` : `${count + index ? ',' : ''}\n  ${json(row)}`,
            )
            .join('');
    yield count === 0 ? opening + text : text;
    count += rows.length;
    onProgress?.(count);
  }
  if (format === 'json') yield count === 0 ? ']\n' : '\n]\n';
}

/** There is at least one page. A source without joins is read once, as it may scan for every page. */
async function* pages(store: Store, model: ModelInfo): AsyncGenerator<AnyRow[]> {
  const adapter = insidesOf(store).sources.of(model);
  const select = model.fields.map(plain);
  const orderBy = model.key.map((field) => ({ term: plain(field), descending: false }));
  const cursors = new Cursors(orderBy);
  const limit = adapter.joins ? PAGE_ROWS : undefined;
  for (let where: Condition = ALWAYS; ;) {
    const tuples = await adapter.read({ model, select, where, orderBy, limit });
    const rows = tuples.map((tuple) => toRow(model.fields, tuple));
    yield rows;
    if (rows.length !== limit) return;
    where = or(cursors.beyond('after', cursors.encode(keyOf(model, rows.at(-1)!))));
  }
}
