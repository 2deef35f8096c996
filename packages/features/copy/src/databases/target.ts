import type { Catalogue, Table } from "@schemawright/sql";
import type { Step } from "../engine/step";
import type { Row } from "../values/value";
import type { Counter, Database } from "./database";

export interface Trigger {
  table: Table;
  name: string;
}

export type Batches = AsyncIterable<Row[]> | Iterable<Row[]>;

/** How rows go into a database. All of it happens in one transaction. */
export interface Target {
  readonly database: Database;
  /** Sets the connection up, and begins a transaction unless it is in one. */
  begin(): Promise<void>;
  /** Indexes and foreign keys are made quicker once the rows are there. */
  readonly takesKeysLast: boolean;
  /** Runs a statement that may be refused, and gives the refusal. */
  attempt(sql: string): Promise<Error | undefined>;
  /** Makes what the planned tables stand on, and changes the plans where that cannot be had. Its keys are the source's tables. */
  prepare?(source: Database, plans: ReadonlyMap<Table, Table>): Promise<void>;
  /** Those that run on an insert, or, if `isEmptying`, when the table is emptied. */
  triggersOf(tables: readonly Table[], isEmptying: boolean): Promise<Trigger[]>;
  /** Turns them off within the transaction, and gives what turns them on. */
  suspend?(triggers: readonly Trigger[]): Promise<() => Promise<void>>;
  empty(tables: readonly Table[]): Promise<void>;
  /** Lets `work` write rows that refer to rows that it has yet to write. */
  together(steps: readonly Step[], work: () => Promise<void>): Promise<void>;
  /** Gives the number of rows. */
  write(step: Step, batches: Batches): Promise<number>;
  /** Fails if a foreign key dangles. */
  checkKeys(steps: readonly Step[], catalogue: Catalogue): Promise<void>;
  /** Makes a counter go on after `last`, and says whether it could. */
  moveCounter(counter: Counter, last: bigint): Promise<boolean>;
  /** Moves each counter past the ids that are there. A rollback does not undo that, so none is moved back. */
  advanceCounters(tables: readonly Table[]): Promise<void>;
}
