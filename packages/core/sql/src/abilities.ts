/** The ways in which servers differ over what a table is. */
export interface Abilities {
  /** What holds tables, and stands before a table's name. */
  namespace: "schema" | "database" | undefined;
  /** A column takes any name for its type, and any value. The name only suggests how values are kept. */
  hasTypeAffinity: boolean;
  /** `Name` and `name` are one column, even in quotes. */
  ignoresCaseInColumnNames: boolean;
  /** Under the default collation, `a` equals `A`, in text and in the values of an enum. */
  ignoresCaseInText: boolean;
  /** Two tables may each have an index of one name. */
  scopesIndexNamesToTable: boolean;
  /** A unique constraint is something else than a unique index. */
  hasUniqueConstraints: boolean;
  /** A primary key has a name that can be chosen and read back. */
  namesPrimaryKeys: boolean;
  /** A column can be a `char` or a `bit` of any length, although one that is declared without a length has 1. */
  hasUnlimitedChar: boolean;
  /** A foreign key gets an index of its own name, unless another index serves it. */
  indexesForeignKeys: boolean;
  /** A column of this type takes no constant default, and no index of its whole value. */
  isLargeObject(type: string): boolean;
  /** How many bytes the columns of an index may have at most, and those of a row that are no large objects. */
  maxBytes?: { key: number; row: number };
  /** The catalogue lists no column on which the user has no privilege. */
  hidesColumns: boolean;
  /** The digits after the seconds in a timestamp without a precision. Undefined where times are only text. */
  timestampPrecision: number | undefined;
}
