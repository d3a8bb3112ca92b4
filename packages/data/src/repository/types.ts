import type { Change } from '../events/visible-changes.js';
import type { Filter, Order } from '../filter/types.js';
import type {
  FieldName,
  Id,
  Model,
  NewRow,
  Patch,
  Row,
  Unguarded,
  Value,
  Values,
} from '../model/types.js';

type Maybe<T> = T | null | undefined;

export interface Where<M extends Model> {
  readonly where?: Maybe<Filter<M>>;
}

export interface Sorted<M extends Model> extends Where<M> {
  /** The key is always the last sort column. */
  readonly orderBy?: Maybe<Order<M> | readonly Order<M>[]>;
}

export interface FindOptions<M extends Model> extends Sorted<M> {
  /** Without it, more rows than the page size are an error. */
  readonly first?: Maybe<number>;
  readonly offset?: Maybe<number>;
}

export interface PageOptions<M extends Model> extends Sorted<M> {
  readonly first?: Maybe<number>;
  readonly after?: Maybe<string>;
  readonly last?: Maybe<number>;
  readonly before?: Maybe<string>;
}

export interface Page<Row> {
  readonly rows: Row[];
  readonly startCursor: string | null;
  readonly endCursor: string | null;
  /** Whether more rows lie in the direction of travel. */
  readonly hasMore: boolean;
}

export interface TotalsOptions<M extends Model> extends Where<M> {
  readonly sum?: readonly FieldName<M>[];
  readonly avg?: readonly FieldName<M>[];
  readonly min?: readonly FieldName<M>[];
  readonly max?: readonly FieldName<M>[];
}

type Statistics<M extends Model> = { [K in FieldName<M>]?: Value<M, K> | null };

/** Each statistic has the fields that were asked for. It is null where there are no values. */
export interface Totals<M extends Model> {
  readonly count: number;
  readonly sum: Statistics<M>;
  readonly avg: { [K in FieldName<M>]?: (Value<M, K> & string) | number | null };
  readonly min: Statistics<M>;
  readonly max: Statistics<M>;
}

export interface ByIdOptions {
  /** In a transaction, keeps other writers off the row until it ends. */
  readonly lock?: boolean;
}

/** One model's rows, under one viewer's rules. Every write is all or nothing. */
export interface Repository<M extends Model> {
  /** Calls in the same tick share one statement. */
  findById(id: Id<M>, options?: ByIdOptions): Promise<Row<M> | null>;
  /** Like `findById`, but rejects with `NOT_FOUND`. */
  getById(id: Id<M>, options?: ByIdOptions): Promise<Row<M>>;
  findFirst(options?: Sorted<M>): Promise<Row<M> | null>;
  findMany(options?: FindOptions<M>): Promise<Row<M>[]>;
  findPage(options?: PageOptions<M>): Promise<Page<Row<M>>>;

  count(options?: Where<M>): Promise<number>;
  aggregate(options?: TotalsOptions<M>): Promise<Totals<M>>;
  groupBy<const By extends FieldName<M>>(
    by: readonly By[],
    options?: TotalsOptions<M>,
  ): Promise<(Totals<M> & { key: Pick<Row<M>, By> })[]>;

  /** Refused if the viewer could not read the new row; `createMany` allows that. */
  create(data: NewRow<M>): Promise<Row<M>>;
  /** Gives those of the new rows that the viewer may read. */
  createMany(data: readonly NewRow<M>[]): Promise<Row<M>[]>;
  /** Refused if the viewer could no longer read the row; `updateMany` allows that. */
  update(id: Id<M>, patch: Patch<M>): Promise<Row<M>>;
  /** Gives the number of rows. A filter that sets no condition is refused. */
  updateMany(where: Filter<M>, patch: Patch<M>): Promise<number>;
  /** `where` holds the key or one unique constraint's values, which a new row gets too. */
  upsert<const W extends Values<M>>(options: {
    where: W;
    create: Omit<NewRow<M>, keyof W>;
    update: Patch<M>;
  }): Promise<Row<M>>;
  /** Gives the row as it last stood. */
  delete(id: Id<M>): Promise<Row<M>>;
  /** Gives the number of rows, cascades aside. A filter that sets no condition is refused. */
  deleteMany(where: Filter<M>): Promise<number>;

  /** The changes from now on that the viewer may see, each after its commit. */
  changes(options?: Where<M>): AsyncIterableIterator<Change<Row<M>>>;

  /** The same rows with no access rule applied. Validation, hooks and the transaction remain. */
  dangerouslySkipRules(): Repository<Unguarded<M>>;
}
