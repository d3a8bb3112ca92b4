import type { Engine } from '../adapters/sql/database.js';
import type { CatalogColumn } from '../migrations/catalog/types.js';
import type { ValueType } from '../model/info.js';
import type { PulledField } from './types.js';

export interface MappedType extends Pick<PulledField, 'type' | 'range'> {
  /** How the mapping falls short, if it does. */
  readonly caveat?: string;
}

/** What a column's rows hold, where its type does not say. */
export interface Contents {
  /** SQLite's storage classes, such as `integer` and `text`. */
  readonly classes?: readonly string[];
  /** An integer does not fit in 32 bits. */
  readonly wide?: boolean;
  /** The most digits after the point. */
  readonly scale?: number;
  /** A text is neither a day nor a time. */
  readonly notTime?: boolean;
  readonly notJson?: boolean;
}

const of = (kind: Exclude<ValueType['kind'], 'decimal' | 'enum' | 'list'>): MappedType => ({
  type: { kind },
});

/** The field type for a column, or the reason that there is none. */
export function mapType(
  engine: Engine,
  column: CatalogColumn,
  contents: Contents,
): MappedType | string {
  if (column.values) return { type: { kind: 'enum', values: column.values } };
  const { type } = column;
  const sizes = /\((\d+)(?:, *(-?\d+))?\)/
    .exec(type)
    ?.slice(1)
    .map((size) => Number(size ?? 0));
  const declared = { name: type.replace(/ *\([^)]*\)/, ''), sizes };
  const mapper = { sqlite: sqliteType, postgres: postgresType, mysql: mysqlType }[engine];
  return mapper(declared, contents) ?? `no field holds its type, ${type || 'blob'}`;
}

interface Declared {
  /** Without its sizes. */
  readonly name: string;
  readonly sizes: number[] | undefined;
}

function text({ sizes }: Declared): MappedType {
  return { type: { kind: 'text', ...(sizes?.[0] && { maxLength: sizes[0] }) } };
}

function decimal([precision = 0, scale = 0]: number[]): MappedType | string {
  return precision >= 1 && precision <= 65 && scale >= 0 && scale <= Math.min(precision, 30)
    ? { type: { kind: 'decimal', precision, scale } }
    : `decimal(${precision}, ${scale}) is beyond the 65 digits, 30 of them after the point, that a field holds`;
}

const POSTGRES: Record<string, MappedType> = {
  smallint: { ...of('int32'), range: [-32768, 32767] },
  integer: of('int32'),
  bigint: of('int64'),
  real: of('float'),
  'double precision': of('float'),
  boolean: of('boolean'),
  date: of('date'),
  'timestamp with time zone': of('instant'),
  'timestamp without time zone': of('instant'),
  uuid: of('uuid'),
  json: of('json'),
  jsonb: of('json'),
};

function postgresType(declared: Declared, contents: Contents): MappedType | string | undefined {
  const { name, sizes } = declared;
  if (/^(text|citext|name|bpchar|character( varying)?)$/.test(name)) return text(declared);
  if (name !== 'numeric') return Object.hasOwn(POSTGRES, name) ? POSTGRES[name] : undefined;
  if (sizes) return decimal(sizes);
  const scale = Math.min(Math.max(contents.scale ?? 0, 2), 30);
  return {
    type: { kind: 'decimal', precision: 35 + scale, scale },
    caveat: `numeric has no scale here, so ${scale} was chosen to fit its rows`,
  };
}

const MYSQL_BITS: Record<string, number> = {
  tinyint: 8,
  smallint: 16,
  mediumint: 24,
  int: 32,
  bigint: 64,
};

function mysqlType(declared: Declared): MappedType | string | undefined {
  const [name = '', sign] = declared.name.split(' ');
  const { sizes } = declared;
  if ((name === 'tinyint' || name === 'bit') && sizes?.[0] === 1) return of('boolean');
  const bits = MYSQL_BITS[name];
  if (bits === 64 && sign)
    return { ...of('int64'), range: [0], caveat: 'values above 2^63 - 1 do not fit' };
  if (bits && sign) return { ...of(bits < 32 ? 'int32' : 'int64'), range: [0, 2 ** bits - 1] };
  if (bits && bits < 32)
    return { ...of('int32'), range: [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] };
  if (bits) return of(bits === 32 ? 'int32' : 'int64');
  if (name === 'year') return of('int32');
  if (name === 'decimal') return decimal(sizes ?? []);
  if (name === 'double') return of('float');
  if (name === 'float')
    return {
      ...of('float'),
      caveat:
        'MySQL compares a float inexactly, so filters and cursors on it may miss or repeat rows',
    };
  if (name === 'datetime' || name === 'timestamp') return of('instant');
  if (name === 'date' || name === 'json' || name === 'uuid') return of(name);
  if (name.endsWith('char')) return text(declared);
  return /^(\w*text|time|set\b.*)$/.test(name) ? of('text') : undefined;
}

/** Any SQLite column can hold anything, so the rows have a say. */
function sqliteType(declared: Declared, contents: Contents): MappedType | string | undefined {
  const { name, sizes } = declared;
  const { classes = [], wide, notTime, notJson } = contents;
  const holdsOnly = (...allowed: string[]): boolean =>
    classes.every((found) => allowed.includes(found));
  const integer = of(wide || /big|int8/.test(name) ? 'int64' : 'int32');
  if (name.includes('blob') || name.includes('binary')) return undefined;
  if (classes.includes('blob')) return 'some of its rows hold binary data';

  let meant: [MappedType | string, fits: boolean] | undefined;
  if (/^bool|^bit$/.test(name)) meant = [of('boolean'), holdsOnly('integer')];
  else if (/^(datetime|timestamp)/.test(name))
    meant = [of('instant'), holdsOnly('text', 'integer') && !notTime];
  else if (name === 'date') meant = [of('date'), holdsOnly('text') && !notTime];
  else if (/^json/.test(name)) meant = [of('json'), !notJson];
  else if (/int(?!erval)/.test(name) && name !== 'point') meant = [integer, holdsOnly('integer')];
  else if (/char|clob|text|string|uuid|guid|^time$/.test(name)) meant = [text(declared), true];
  else if (/^(decimal|numeric|number|money)/.test(name) && sizes)
    meant = [decimal(sizes), holdsOnly('integer', 'real')];
  else if (/real|floa|doub|decimal|numeric|number|money/.test(name))
    meant = [of('float'), holdsOnly('integer', 'real')];
  if (meant?.[1]) return meant[0];

  const found =
    classes.length === 0 || classes.includes('text')
      ? of('text')
      : holdsOnly('integer')
        ? integer
        : of('float');
  const why = meant ? `some rows do not hold a ${name}` : 'it has no known type';
  return { ...found, caveat: `${why}, so its rows decided on ${found.type.kind}` };
}
