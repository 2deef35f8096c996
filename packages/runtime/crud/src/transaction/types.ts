import type {
  DataSource,
  EntityManager,
  FindOptionsRelations,
  FindOptionsWhere,
} from "typeorm";

export type EntityClass<Row> = new () => Row;

type Leaf = string | number | bigint | boolean | Date | Uint8Array;

/** The value of a key, or an object that has its parts. */
export type RowId<Row> = Exclude<Leaf, boolean> | Partial<Row>;

type Value<Property> = Property extends Leaf
  ? Property
  : Property extends PromiseLike<infer Lazy>
    ? Value<Lazy>
    : Property extends readonly (infer Item)[]
      ? readonly Value<Item>[]
      : Property extends object
        ? RowValues<Property>
        : Property;

type IsObject<Property> =
  NonNullable<Property> extends Leaf | readonly unknown[] ? false : true;

/** What a write sets. A related object that has a key is linked, and one that has none is created. `authorId` links too. */
export type RowValues<Row> = {
  [Name in keyof Row as Row[Name] extends CallableFunction ? never : Name]?:
    Value<Row[Name]> | undefined;
} & {
  [
    Name in keyof Row & string as IsObject<Row[Name]> extends true
      ? `${Name}Id`
      : never
  ]?: Leaf | null | undefined;
};

export type RowOrder<Row> = {
  [Name in keyof Row]?: NonNullable<Row[Name]> extends Leaf
    ? "ASC" | "DESC"
    : RowOrder<NonNullable<Row[Name]>>;
};

export type RowWhere<Row> = FindOptionsWhere<Row> | FindOptionsWhere<Row>[];

export interface FindRowsOptions<Row> {
  where?: RowWhere<Row>;
  order?: RowOrder<Row>;
  take?: number;
  skip?: number;
  relations?: FindOptionsRelations<Row>;
}

export interface GetRowOptions<Row> {
  relations?: FindOptionsRelations<Row>;
  /** Keeps other writers from the row until the transaction ends. The row has to be in the scope for `update`. */
  lock?: boolean;
}

/** Reads and writes that commit together. Each fails with a `CrudError`, and a write that fails changes nothing. */
export interface Transaction {
  /** Without `take`, all rows that match, or an error if they are more than a page. */
  find<Row>(
    entity: EntityClass<Row>,
    options?: FindRowsOptions<NoInfer<Row>>,
  ): Promise<Row[]>;
  count<Row>(
    entity: EntityClass<Row>,
    where?: RowWhere<NoInfer<Row>>,
  ): Promise<number>;
  /** Fails with `not-found` if the caller cannot see the row. */
  get<Row>(
    entity: EntityClass<Row>,
    id: RowId<NoInfer<Row>>,
    options?: GetRowOptions<NoInfer<Row>>,
  ): Promise<Row>;
  /** Gives the stored row, or only its key if the caller may not read it. */
  create<Row>(
    entity: EntityClass<Row>,
    values: RowValues<NoInfer<Row>>,
  ): Promise<Row>;
  /** Changes what `values` has, and answers as `create` does. */
  update<Row>(
    entity: EntityClass<Row>,
    id: RowId<NoInfer<Row>>,
    values: RowValues<NoInfer<Row>>,
  ): Promise<Row>;
  /** A row with a `@DeleteDateColumn` is only hidden. */
  delete<Row>(entity: EntityClass<Row>, id: RowId<NoInfer<Row>>): Promise<void>;
  restore<Row>(entity: EntityClass<Row>, id: RowId<NoInfer<Row>>): Promise<Row>;
  /** Destroys a row, hidden or not. */
  purge<Row>(entity: EntityClass<Row>, id: RowId<NoInfer<Row>>): Promise<void>;
  /** The same transaction without the caller's scopes and `@Access` rules. Validation still applies, except through `manager`. */
  unscoped(): Transaction & { readonly manager: EntityManager };
}

export interface TransactionOptions {
  /** It is needed only where the API runs on several DataSources. */
  connection?: DataSource;
  /** What makes two requests the same for an `Idempotency-Key`. By default it is the request's body. */
  request?: unknown;
  /** With `false`, an `Idempotency-Key` has no effect on this transaction. */
  idempotency?: boolean;
}
