import type { EntityManager, ObjectLiteral, SelectQueryBuilder } from "typeorm";
import { AliasHandler } from "../../declare/aliasHandler";
import type { Table } from "../../engine/model/tables";
import type { Query } from "../../engine/read/readRows";

/**
 * The query builder that custom filters and hooks add to. It becomes a subquery that picks
 * keys, so that nothing in it can widen a scope or trim a row's children.
 */
export class CustomQuery {
  readonly aliasHandler: AliasHandler = new AliasHandler();
  readonly #table: Table;
  readonly #start: () => SelectQueryBuilder<ObjectLiteral>;
  #builder?: SelectQueryBuilder<ObjectLiteral>;

  constructor(
    manager: EntityManager,
    table: Table,
    withDeleted: boolean | undefined,
  ) {
    const { target, tableName } = table.metadata;
    this.#table = table;
    this.#start = () => {
      const builder = manager.createQueryBuilder<ObjectLiteral>(
        target,
        tableName,
      );
      return withDeleted ? builder.withDeleted() : builder;
    };
  }

  get qb(): SelectQueryBuilder<ObjectLiteral> {
    return (this.#builder ??= this.#start());
  }

  finish(): Partial<Pick<Query, "subquery" | "take" | "skip">> {
    if (!this.#builder) return {};
    const { qb } = this;
    const {
      wheres,
      havings,
      joinAttributes,
      orderBys,
      selects,
      take,
      limit,
      skip,
      offset,
    } = qb.expressionMap;
    const page = { take: take ?? limit, skip: skip ?? offset };
    const orders = Object.entries(orderBys).map(([sort, how]) => {
      const expression =
        selects.find(({ aliasName }) => aliasName === sort)?.selection ?? sort;
      return `${expression} ${typeof how === "string" ? how : `${how.order} ${how.nulls ?? ""}`}`;
    });
    if (
      wheres.length + havings.length + joinAttributes.length + orders.length ===
      0
    )
      return page;
    const { key, name, metadata } = this.#table;
    if (key.length === 0)
      throw new Error(
        `${name} has no primary key, which a custom filter needs.`,
      );
    qb.select([])
      .orderBy({})
      .take(undefined)
      .skip(undefined)
      .limit(undefined)
      .offset(undefined);
    for (const [index, { column }] of key.entries())
      qb.addSelect(
        `${qb.escape(metadata.tableName)}.${qb.escape(column.databaseName)}`,
        `k${index}`,
      );
    if (orders.length > 0)
      qb.addSelect(
        `DENSE_RANK() OVER (ORDER BY ${orders.join(" , ")} )`,
        "place",
      );
    return {
      ...page,
      subquery: {
        sql: qb.getQuery(),
        parameters: qb.getParameters(),
        isRanked: orders.length > 0,
      },
    };
  }
}
