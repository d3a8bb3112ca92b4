/** A type of field that needs nothing from the project. */
export interface Scalar {
  readonly kind: 'scalar';
  readonly source: string;
  /** A valid value, as a client sends it and gets it back. */
  readonly sample: unknown;
}

const scalar = (source: string, sample: unknown): Scalar => ({ kind: 'scalar', source, sample });

/** Text is always bounded, so that no client can store as much as it likes. */
export const SCALARS: ReadonlyMap<string, Scalar> = new Map(
  Object.entries({
    string: scalar('z.string().min(1).max(255)', 'Example'),
    text: scalar('z.string().min(1).max(10_000)', 'Some words.'),
    email: scalar('z.email().max(254)', 'ada@example.com'),
    url: scalar('z.httpUrl().max(255)', 'https://example.com/'),
    int: scalar('z.int32()', 3),
    bigint: scalar('z.int64()', '9007199254740993'),
    float: scalar('z.number()', 1.5),
    decimal: scalar('decimal(12, 2)', '12.50'),
    boolean: scalar('z.boolean()', true),
    date: scalar('z.iso.date()', '2026-02-28'),
    datetime: scalar('z.iso.datetime()', '2026-02-28T09:30:00.000Z'),
    uuid: scalar('z.uuid()', '3f2b8c1e-7a4d-4e9b-9c6a-5d1f0e8b7a62'),
    json: scalar('z.json()', { any: ['value'] }),
  }),
);
