/** What a database says of its own tables, in one form for every engine. */
export interface CatalogTable {
  readonly name: string;
  readonly view: boolean;
  readonly comment: string | undefined;
  readonly columns: readonly CatalogColumn[];
  readonly indexes: readonly CatalogIndex[];
  readonly foreignKeys: readonly CatalogForeignKey[];
  readonly checks: readonly CatalogCheck[];
  /** Why it is no ordinary table or view, if it is not. */
  readonly unsupported?: string | undefined;
}

export interface CatalogColumn {
  readonly name: string;
  /** As the engine spells it, such as `character varying(40)`. */
  readonly type: string;
  readonly collation?: string | undefined;
  readonly nullable: boolean;
  /** A SQL expression. */
  readonly default: string | undefined;
  readonly counter: boolean;
  /** The database refuses a value for it. */
  readonly computed: boolean;
  /** The values of a native enum. */
  readonly values?: readonly string[] | undefined;
  readonly comment: string | undefined;
}

export interface CatalogIndex {
  readonly name: string;
  readonly columns: readonly string[];
  readonly kind: 'key' | 'unique' | 'index';
  /** It covers whole columns of every row: no expression, prefix, condition or special method. */
  readonly plain: boolean;
  /** It belongs to a constraint, and goes only with that. */
  readonly constraint: boolean;
}

export interface CatalogForeignKey {
  readonly name: string;
  readonly columns: readonly string[];
  /** Has its schema in front where that is another. */
  readonly table: string;
  readonly targetColumns: readonly string[];
  /** In lower case, such as `set null`. */
  readonly onDelete: string;
  readonly onUpdate: string;
}

export interface CatalogCheck {
  readonly name: string | undefined;
  readonly expression: string;
}

export function keyOf(table: CatalogTable): CatalogIndex | undefined {
  return table.indexes.find(({ kind }) => kind === 'key');
}
