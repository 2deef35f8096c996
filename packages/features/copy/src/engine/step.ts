import type { Column, Table } from "@schemawright/sql";
import { fail } from "@schemawright/diagnostics";
import type { Join } from "../databases/database";
import { bufferOf, type Present, type Row, type Value } from "../values/value";

/** Takes a decoded value, and gives one. */
export type Mask = (value: Present) => Value;

export interface Pair {
  from: Column;
  to: Column;
  mask?: Mask;
  /** The mask takes each item of an array, and not its JSON. */
  masksItems?: boolean;
  /** Has the last word on a value that is converted. */
  respell?(value: Present): Present;
}

/** What users' code has made of some rows. */
export interface Revision {
  /** For each row, the values that replace those read, by the place of their column. */
  changes: Map<number, Value>[];
  onWritten(): Promise<void>;
}

/** The copy of one table. */
export interface Step {
  /** What messages call it. */
  name: string;
  from: Table;
  to: Table;
  /** Those that are written. */
  columns: Pair[];
  /** The table is not copied. Filters and masks pass through it all the same. */
  isLeftOut?: boolean;
  /** It only pairs rows, so it keeps the pairs of added parents too. */
  isJoin?: boolean;
  /** The most rows to read at a time, where its user has said. */
  chunkSize?: number;
  /** The identities of the rows that its filter matches. */
  matching?(): AsyncIterable<string[]>;
  /** Shows rows to users' code, which may use either connection. */
  revise?(ids: readonly string[]): Promise<Revision>;
}

/** A foreign key, or a relation that the user declares, in the source's columns. */
export interface Relation<End = Table> {
  child: End;
  parent: End;
  joins: Join[];
  /** Neither database has it. */
  isDeclared?: boolean;
  /** The source has not checked it, so it may lead nowhere from some rows. */
  mayDangle?: boolean;
  /** It holds for some partitions only, so masks follow it and subsets cannot. */
  isPartial?: boolean;
  /** In a subset, it adds its parent and never drops its child. */
  addsParent?: boolean;
}

export type Link = Relation<Step>;

export const writtenNames = ({ columns }: Step): string[] =>
  columns.map(({ to }) => to.name);

function shown(value: Value): string {
  const text =
    value instanceof Uint8Array
      ? `0x${bufferOf(value).toString("hex")}`
      : String(value);
  const short = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return /^[\w.-]+$/.test(short) ? short : JSON.stringify(short);
}

/** `row` must be masked already, since its key is shown. */
export function refuseRow(
  { name, from, to, columns }: Step,
  row: Row,
  column: string | undefined,
  reason: string,
  fix?: string,
): never {
  const key = columns.flatMap((pair, at) =>
    (from.primaryKey?.columns.includes(pair.from.name) ??
    to.primaryKey?.columns.includes(pair.to.name) ??
    at < 3)
      ? `${pair.from.name} = ${shown(row[at]!)}`
      : [],
  );
  fail(
    "unfit-value",
    `In ${name}, the row with ${key.join(", ")} does not fit${column ? ` in ${column}` : ""}: ${reason.replace(/\.$/, "")}.`,
    { fix },
  );
}
