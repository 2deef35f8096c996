// What becomes of each table and column. No SQL is planned yet.

import type { ValueMap } from "@schemawright/sql";
import type { MappedColumn, MappedTable, Snapshot } from "../snapshot/snapshot";
import type { Conversion } from "./conversions";
import type { Question } from "./decisions";

export interface Changes {
  before: Snapshot;
  after: Snapshot;
  pairs: TablePair[];
  created: MappedTable[];
  dropped: MappedTable[];
  carries: Carry[];
  /** While there is one, no migration may be written. */
  questions: Question[];
}

export interface TablePair {
  before: MappedTable;
  after: MappedTable;
  /** It is not ours, or has not changed, and is paired only so that references to it can be compared. */
  isSkipped: boolean;
  columns: ColumnPair[];
  added: AddedColumn[];
  dropped: MappedColumn[];
  /** Those of the dropped columns whose links go on in other columns. */
  superseded?: MappedColumn[];
}

export interface ColumnPair {
  before: MappedColumn;
  after: MappedColumn;
  conversion: Conversion;
  /** The values of its enum that are renamed or removed. */
  values: ValueMap;
  /** SQL that gives every row its value, in the place of a conversion. */
  replacement?: string;
  /** SQL for the rows that would be left without a value. */
  fill?: string;
  /** It keeps its values although its key changes, so they may name other rows. */
  isInDoubt?: boolean;
  /** It is a key with a replacement, which the links to it take too. */
  isFollowed?: boolean;
  /** Of such a link: how many keys have to get their new values before it can. */
  depth?: number;
}

export interface AddedColumn {
  column: MappedColumn;
  fill?: string;
  /** The computed column whose values it keeps. */
  source?: MappedColumn;
  /** It is part of a link, and its fill reads the row that this names. */
  depth?: number;
  /** The fill is made up, since the values are gone. */
  isPlaceholder?: boolean;
}

/** The links of a to-one field go into the join table of a list. */
export interface Carry {
  from: TablePair;
  columns: MappedColumn[];
  link: MappedTable;
  /** The side of the join table that holds the key of `from`. */
  side: "owner" | "target";
}

export const removedValues = ({ values }: ColumnPair): string[] =>
  [...values].flatMap(([from, to]) => (to === null ? from : []));

const temporaryName = (
  table: MappedTable,
  column: MappedColumn,
  ending: string,
): string =>
  `${/^\w{0,40}/.exec(column.name)![0]}__${ending}${table.columns.indexOf(column)}`;

/** The column that holds the values of a replacement while the old ones are still read. */
export const stagingOf = (table: TablePair, { after }: ColumnPair): string =>
  temporaryName(table.after, after, "new");

/** The name of an old column after the renames. One that is dropped stays until the fills have read it, and makes way if its name is wanted. */
export function presentName(
  { before, after, columns }: TablePair,
  column: MappedColumn,
): string {
  const pair = columns.find((each) => each.before === column);
  const isWanted = after.columns.some(
    ({ name }) => name.toLowerCase() === column.name.toLowerCase(),
  );
  return (
    pair?.after.name ??
    (isWanted ? temporaryName(before, column, "old") : column.name)
  );
}

/** Makes a paired column one that is dropped and added again. */
export function unpair(table: TablePair, pair: ColumnPair): void {
  table.columns = table.columns.filter((each) => each !== pair);
  table.dropped.push(pair.before);
  table.added.push({ column: pair.after });
}
