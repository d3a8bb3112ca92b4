import { type CsvError, parse, type Parser } from 'csv-parse';
import type { AnyRow, Field, ModelInfo } from '../model/info.js';
import { BadValue } from '../values/coerce.js';
import { type CellStyle, decimalMarkIn, parseCell } from './cells.js';
import { columnsOf, findLayout, type Layout } from './csv-header.js';
import { type Entry, type EntryParser, MAX_ROW_CHARACTERS, type ReadOptions } from './entries.js';
import { type Fault, Malformed, quoted } from './faults.js';

interface RawRecord {
  readonly record: string[];
  readonly raw: string;
}

const STYLE_ROWS = 10;
const STRAY_QUOTE = 'a quote is out of place. Put the whole cell in quotes, and double those in it';
const NEVER_CLOSED = 'a quote opens in this row and is never closed';

/** Reads CSV. The first text that it is given must hold the header. */
export class CsvParser implements EntryParser {
  private readonly layout: Layout;
  private styles: CellStyle[] | undefined;
  private readonly parser: Parser;
  private readonly records: RawRecord[] = [];
  private toSkip: number;
  private line: number;
  private columns: (Field | null | undefined)[] | undefined;
  private headerQuoted = false;

  constructor(
    private readonly model: ModelInfo,
    private readonly options: ReadOptions,
    private readonly emit: (entry: Entry) => void,
    head: string,
  ) {
    const { line, start, delimiter, padded } = (this.layout = findLayout(model, head));
    if (head.slice(0, start).trim()) options.onNote?.(`passed over what is above line ${line}`);
    [this.line, this.toSkip] = [line, start];
    this.parser = parse({
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      trim: padded,
      relax_column_count: true,
      max_record_size: MAX_ROW_CHARACTERS,
      raw: true,
    }).on('error', () => {});
    // Taken at the source, records keep their order with a fault, which empties a stream's buffer.
    this.parser.push = (record: RawRecord | null): boolean => {
      if (record) this.records.push(record);
      return true;
    };
  }

  write(text: string): void {
    this.parser.write(text.slice(this.toSkip));
    this.toSkip = 0;
    // A file's last row comes only with its end, and in a small file it may show the decimal mark.
    if (this.styles || this.records.length > STYLE_ROWS || this.parser.errored) this.drain();
  }

  async end(): Promise<void> {
    await new Promise((resolve) => this.parser.on('finish', resolve).on('error', resolve).end());
    this.drain();
  }

  private drain(): void {
    if (this.records.length > 0) this.styles ??= this.stylesOf(this.records);
    for (const record of this.records.splice(0)) this.take(record);
    const error = this.parser.errored as CsvError | null;
    if (!error) return;
    const open = ['CSV_QUOTE_NOT_CLOSED', 'CSV_MAX_RECORD_SIZE'].includes(error.code);
    throw new Malformed(this.line, open ? NEVER_CLOSED : STRAY_QUOTE);
  }

  private stylesOf(first: readonly RawRecord[]): CellStyle[] {
    return first[0]!.record.map((_, at) => ({
      delimiter: this.layout.delimiter,
      decimalMark:
        this.options.decimalMark ?? decimalMarkIn(first.map(({ record }) => record[at] ?? '')),
    }));
  }

  private take({ record: cells, raw }: RawRecord): void {
    const { line } = this;
    this.line++;
    if (raw.includes('"'))
      for (const cell of cells) this.line += cell.match(/\r\n?|\n/g)?.length ?? 0;
    if (!this.columns) {
      this.headerQuoted = this.quoting(cells, raw).every(Boolean);
      this.columns = columnsOf(this.model, cells, line, this.options);
      return;
    }
    let quoting = raw.includes('""') ? this.quoting(cells, raw) : [];
    // A writer that quotes everything has no way to tell null from empty text.
    if (this.headerQuoted && quoting.every(Boolean)) quoting = [];
    if (!quoting.includes(true) && cells.every((cell) => cell.trim() === '')) return;
    this.emit(this.entry(this.columns, cells, quoting, line));
  }

  private entry(
    columns: readonly (Field | null | undefined)[],
    cells: string[],
    quoting: boolean[],
    line: number,
  ): Entry {
    const data: AnyRow = {};
    const faults: Fault[] = [];
    const expected = columns.findLastIndex((column) => column !== undefined) + 1;
    if (
      cells.length < expected ||
      cells.some((cell, at) => columns[at] === undefined && cell.trim() !== '')
    ) {
      const message =
        cells.length === columns.length
          ? 'A cell is in a column without a name. To ignore it, add --skip-unknown'
          : `Expected ${expected} cells, as in the header, but found ${cells.length}`;
      return { line, data, faults: [{ line, message }] };
    }
    columns.forEach((field, at) => {
      if (!field) return;
      const value = parseCell(field, cells[at]!, quoting[at] === true, this.styles![at]!);
      if (value instanceof BadValue) {
        faults.push({
          line,
          field: field.name,
          message: `${value.message} (found ${quoted(cells[at])})`,
        });
      } else data[field.name] = value;
    });
    return { line, data, faults };
  }

  /** Which cells were in quotes. The library tells only a `cast` function, at several times the cost. */
  private quoting(cells: readonly string[], raw: string): boolean[] {
    const { delimiter, padded } = this.layout;
    let at = 0;
    return cells.map((cell) => {
      while (padded && raw[at] !== delimiter && /\s/.test(raw[at] ?? '')) at++;
      const inQuotes = raw[at] === '"';
      if (inQuotes) at += cell.length + cell.split('"').length + 1;
      at = raw.indexOf(delimiter, at) + 1;
      return inQuotes;
    });
  }
}
