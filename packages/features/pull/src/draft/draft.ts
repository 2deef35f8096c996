// A database in TypeORM's words, with names. Classes and SDL are both written from it.

import type { Column, Index, Table } from "@schemawright/sql";
import type { Entity } from "@schemawright/tables";
import type { Notes } from "../notes";

/** A part of an entity that has yet to be told where it is. */
export type Unplaced<Part> = Omit<Part, "path">;

export interface DraftEntity {
  table: Table;
  /** A default that is SQL stands as `defaultSql` or `exactSql`, and an enum by its name. */
  entity: Entity;
  /** The column behind each property that has one. */
  columns: Map<string, Column>;
  /** What a reader of the output has to know, as sentences. */
  remarks: string[];
}

export interface DraftEnum {
  name: string;
  members: { name: string; value: string }[];
}

export interface Draft {
  entities: DraftEntity[];
  enums: DraftEnum[];
  /** Those that became many-to-many relations. */
  joinTables: Table[];
  notes: Notes;
}

/** What has been given up, since TypeORM would otherwise change the database. */
export class Concessions {
  /** Tables and views that are not synchronized, each with why. */
  readonly tables = new Map<Table, string>();
  readonly indexes = new Set<Index>();
  /** Join tables that stay entities. */
  readonly joinTables = new Set<Table>();
  /** Columns that TypeORM takes for `serial`, by a rule of its own for the names of sequences. */
  readonly serials = new Set<Column>();
  /** Keys of SQLite's whose AUTOINCREMENT it does not see. */
  readonly plainKeys = new Set<Column>();
}
