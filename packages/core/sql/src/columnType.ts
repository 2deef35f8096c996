/** What a column's values are, whatever its database calls the type. */
export type ValueKind =
  | "boolean"
  | "integer"
  | "decimal"
  | "float"
  | "text"
  | "enum"
  /** Several texts in one value, as in MySQL's `set`. */
  | "list"
  | "uuid"
  | "date"
  | "time"
  | "timestamp"
  | "json"
  | "bytes"
  | "bits"
  | "spatial"
  | "vector"
  | "other";

export interface ColumnType {
  /** What a catalogue calls the type. The alias `int4` has `int` here. */
  name: string;
  kind: ValueKind;
  /** The kind in which the server takes and gives the values, where that is another. */
  exchangedAs?: "integer" | "bytes";
  /** How many bits an integer or a float has. */
  bits?: number;
  /** What the number in `varchar(20)` or `numeric(10)` means. A type without one takes no number. */
  size?: "length" | "precision";
  /** The server knows which moment a value means, whatever the zone of the session. */
  hasZone?: boolean;
  /** A time may be negative, or longer than a day. */
  isDuration?: boolean;
}

/** A row of a dialect's table. Its key is its name, unless it is stored as another type. */
type Row = Omit<ColumnType, "name"> & {
  aliases?: readonly string[];
  storedAs?: string;
};

/** TypeORM's names, such as `Number` and `simple-json`, are in each table too. */
export type ColumnTypeRows = Readonly<Record<string, Row>>;

/** Rows for types that differ in nothing but their names, which are separated by spaces. */
export const alike = (names: string, row: Row): ColumnTypeRows =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, row]));

/** A dialect's table, by name and by alias. */
export function columnTypes(
  rows: ColumnTypeRows,
): ReadonlyMap<string, ColumnType> {
  return new Map(
    Object.entries(rows).flatMap(([key, { aliases = [], storedAs, ...row }]) =>
      [key, ...aliases].map((name) => [
        name,
        { ...row, name: storedAs ?? key },
      ]),
    ),
  );
}
