// TypeORM gives a join column the type of the key that it refers to, so a migration would widen an `int` that refers to a `bigint`.
// Just before that it asks the relation for its inverse side, and in that call a function sees the columns.

export const KEEP_TYPES = `
/** Names the inverse side of a relation, and keeps TypeORM from giving these properties the types of the key. */
export function $self(
  properties: string[],
  inverseSide = "",
): () => string {
  type Column = {
    propertyName: string;
    type: unknown;
    getEntityValue(row: object): unknown;
    compareEntityValue(row: object, value: unknown): boolean;
  };
  type Side = { ownColumns: Column[] };
  // An int loads as 1 and a bigint as "1", which the load strategy "query" would take for two keys.
  function compare(this: Column, row: object, value: unknown): boolean {
    const own = this.getEntityValue(row);
    return typeof own === "number" || typeof value === "number"
      ? $String(own) === $String(value)
      : $Object.getPrototypeOf(this).compareEntityValue.call(this, row, value);
  }
  return function (this: {
    entityMetadata: Side;
    inverseEntityMetadata: Side;
  }) {
    const kept = this.entityMetadata.ownColumns.filter(({ propertyName }) =>
      properties.includes(propertyName),
    );
    for (const column of kept) {
      const { type } = column;
      $Object.defineProperty(column, "type", { get: () => type, set() {} });
    }
    for (const column of [...kept, ...this.inverseEntityMetadata.ownColumns])
      column.compareEntityValue = compare;
    return inverseSide;
  };
}`;

/** What `KEEP_TYPES` does to a table, for trying it on a database without compiling it. */
export function keepTypes(
  properties: string[],
  inverseSide = "",
): () => string {
  type Column = { propertyName: string; type: unknown };
  return function (this: { entityMetadata: { ownColumns: Column[] } }) {
    for (const column of this.entityMetadata.ownColumns) {
      const { propertyName, type } = column;
      if (properties.includes(propertyName))
        Object.defineProperty(column, "type", { get: () => type, set() {} });
    }
    return inverseSide;
  };
}
