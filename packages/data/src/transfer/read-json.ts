import { notAField } from '../model/not-a-field.js';
import type { AnyRow, ModelInfo } from '../model/info.js';
import { isPlainObject } from '../values/coerce.js';
import {
  type Entry,
  type EntryParser,
  fieldFinder,
  MAX_ROW_CHARACTERS,
  type ReadOptions,
} from './entries.js';
import { type Fault, Malformed } from './faults.js';
import { JsonItems, parseExactly, syntaxFault } from './json-items.js';

type Emit = (entry: Entry) => void;

export function jsonParser(model: ModelInfo, options: ReadOptions, emit: Emit): EntryParser {
  return new JsonItems(fieldFinder(model), itemReader(model, options, emit));
}

export function jsonLinesParser(model: ModelInfo, options: ReadOptions, emit: Emit): EntryParser {
  const findField = fieldFinder(model);
  const onItem = itemReader(model, options, emit);
  let line = 0;
  let rest = '';
  let first = true;
  const onLine = (text: string): void => {
    line++;
    if (text.trim() === '') return;
    try {
      onItem(parseExactly(text, findField), line);
    } catch (error) {
      if (first && !/^\s*\{.*\}\s*$/.test(text))
        throw new Malformed(line, 'expected a JSON array, or a whole JSON object on each line');
      emit({
        line,
        data: {},
        faults: [{ line, message: `This is not valid JSON${syntaxFault(error)}` }],
      });
    }
    first = false;
  };
  return {
    write(text) {
      const lines = text.split(/\n|\r(?=\{)/);
      lines[0] = rest + lines[0];
      rest = lines.pop()!;
      lines.forEach(onLine);
      if (rest.length > MAX_ROW_CHARACTERS)
        throw new Malformed(line + 1, 'a row is longer than 64 MB');
    },
    end: () => onLine(rest),
  };
}

function itemReader(
  model: ModelInfo,
  { skipUnknown }: ReadOptions,
  emit: Emit,
): (item: unknown, line: number) => void {
  const findField = fieldFinder(model);
  return (item, line) => {
    const data: AnyRow = {};
    const faults: Fault[] = [];
    if (!isPlainObject(item)) faults.push({ line, message: 'Expected an object' });
    for (const [key, value] of isPlainObject(item) ? Object.entries(item) : []) {
      const field = findField(key);
      if (field && Object.hasOwn(data, field.name)) {
        faults.push({ line, field: field.name, message: 'Two keys name this field' });
      } else if (field) data[field.name] = value;
      else if (!skipUnknown)
        faults.push({
          line,
          field: key,
          message: `${notAField(model.model, key)} To ignore it, add --skip-unknown.`,
        });
    }
    emit({ line, data, faults });
  };
}
