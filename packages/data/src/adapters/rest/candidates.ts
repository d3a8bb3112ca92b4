import pLimit from 'p-limit';
import { limitExceeded } from '../../errors.js';
import type { AnyRow, Field } from '../../model/info.js';
import { ALWAYS, chunks } from '../../query/conditions.js';
import { evaluateQuery } from '../../query/evaluate.js';
import type { AggregateQuery, Condition, RowQuery, Term } from '../../query/query.js';
import { compareValues } from '../../values/compare.js';
import type { Parameters, Resource } from './resource.js';

const BATCH_SIZE = 50;
/** A list that goes on for so many pages without a new row does not heed its paging. */
const MAX_IDLE_PAGES = 3;

/**
 * Fetches every row that one query can match, and perhaps more: what the resource is asked only
 * narrows the rows, and the query is then answered from them.
 */
export class Candidates {
  private readonly rows = new Map<unknown, AnyRow>();
  private readonly key: Field;

  constructor(
    private readonly resource: Resource,
    private readonly query: RowQuery | AggregateQuery,
  ) {
    this.key = resource.model.key[0]!;
  }

  async fetch(): Promise<AnyRow[]> {
    const ids = this.valuesOf(this.key);
    await (ids ? this.byIds(ids) : this.byFilters());
    return [...this.rows.values()];
  }

  private async byIds(ids: readonly unknown[]): Promise<void> {
    const { batch } = this.resource.settings;
    this.checkBound(ids.length);
    const inBatch = (id: unknown): boolean =>
      batch !== undefined && ids.length > 1 && (batch.repeat === true || !String(id).includes(','));
    const singles = ids
      .filter((id) => !inBatch(id))
      .map((id) => async () => {
        const row = await this.resource.get(id);
        if (row) this.rows.set(row[this.key.name], row);
      });
    const batches = chunks(ids.filter(inBatch), batch?.size ?? BATCH_SIZE).map((some) => () => {
      const values = batch!.repeat ? some.map(String) : [some.join(',')];
      const parameters = values.map((value) => [batch!.parameter, value] as const);
      return this.scan(parameters, () => some.every((id) => this.rows.has(id)));
    });
    await this.runAll([...singles, ...batches]);
  }

  /** Sends each filter that has one value, and makes a request for each value of one other. */
  private async byFilters(): Promise<void> {
    const { model, settings } = this.resource;
    const narrowed = Object.entries(settings.filters ?? {})
      .flatMap(([name, parameter]) => {
        const values = this.valuesOf(model.fieldsByName.get(name)!);
        return values ? [values.map((value) => [parameter, String(value)] as const)] : [];
      })
      .sort((a, b) => a.length - b.length);
    const fixed = narrowed.filter(({ length }) => length === 1).flat();
    const varied = narrowed.find(({ length }) => length !== 1);
    this.checkBound(varied?.length ?? 0);
    const lists = varied?.map((one) => [...fixed, one]) ?? [fixed];
    await this.runAll(lists.map((parameters) => () => this.scan(parameters, this.enough())));
  }

  private async scan(parameters: Parameters, done: (page: AnyRow[]) => boolean): Promise<void> {
    const seen = new Set<unknown>();
    let idle = 0;
    for await (const page of this.resource.list(parameters)) {
      const before = seen.size;
      for (const row of page) {
        seen.add(row[this.key.name]);
        this.rows.set(row[this.key.name], row);
      }
      if (done(page)) return;
      this.checkBound(this.rows.size);
      idle = seen.size > before ? 0 : idle + 1;
      if (idle === MAX_IDLE_PAGES) {
        throw this.resource.misfit('the pages bring no new rows. Is "paging" right?');
      }
    }
  }

  /** Gives a test that is fed one list's pages, and says when the later ones cannot matter. */
  private enough(): (page: AnyRow[]) => boolean {
    const { query, key, resource } = this;
    if (!('select' in query) || query.limit === undefined) return () => false;
    // With `per`, a list that holds several parents' rows has enough for none of them in particular.
    if (query.per && query.per.values.length > 1) return () => false;
    const [sort] = query.orderBy;
    const byKey = sort && isPlain(sort.term, key) && !sort.descending;
    if (sort && !(byKey && resource.settings.sortedByKey)) return () => false;
    let wanted = query.limit + (query.offset ?? 0);
    const counted = new Set<unknown>();
    let highest: unknown;
    return (page) => {
      const fresh = page.filter((row) => !counted.has(row[key.name]));
      for (const { [key.name]: id } of fresh) {
        if (sort && counted.size > 0 && compareValues(key.type, id, highest) < 0) {
          throw resource.misfit('the list is not in the order of its key, as "sortedByKey" says');
        }
        counted.add((highest = id));
      }
      wanted -= evaluateQuery({ ...query, offset: 0, limit: undefined }, () => fresh).length;
      return wanted <= 0;
    };
  }

  private valuesOf(field: Field): readonly unknown[] | undefined {
    const per = 'per' in this.query ? this.query.per : undefined;
    const values = per?.field === field ? per.values : allowedValues(this.query.where, field);
    return values && [...new Set(values)].filter((value) => value !== null);
  }

  /** One query queues only a few requests at a time, so that it starves no other. */
  private async runAll(tasks: readonly (() => Promise<void>)[]): Promise<void> {
    const turns = pLimit(this.resource.settings.concurrency);
    await Promise.all(tasks.map((task) => turns(task))).finally(() => turns.clearQueue());
  }

  private checkBound(rows: number): void {
    const { model, settings } = this.resource;
    if (rows <= settings.maxRows) return;
    const fields = [this.key.name, ...Object.keys(settings.filters ?? {})].join(' or ');
    throw limitExceeded(
      'maxRows',
      `This needs more than ${settings.maxRows} rows of ${model.name} from its service. Narrow it by ${fields}.`,
    );
  }
}

function isPlain(term: Term, field: Field): boolean {
  return term.field === field && !term.join && term.when === ALWAYS;
}

/** The only values that a field can have in a row that meets a condition, if it names them. */
function allowedValues(condition: Condition, field: Field): readonly unknown[] | undefined {
  if (condition.op === 'eq' || condition.op === 'in') {
    if (condition.term.field !== field || condition.term.join || condition.fold) return undefined;
    return condition.op === 'in' ? condition.value : [condition.value];
  }
  if (condition.op !== 'and' && condition.op !== 'or') return undefined;
  const parts = condition.of.map((part) => allowedValues(part, field));
  const known = parts.filter((values) => values !== undefined);
  if (condition.op === 'and') return known.sort((a, b) => a.length - b.length)[0];
  return known.length === parts.length ? known.flat() : undefined;
}
