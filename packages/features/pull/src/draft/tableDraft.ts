import type { Table } from "@schemawright/sql";
import {
  defaultConstraintName,
  type ConstraintKind,
} from "@schemawright/tables";
import { pathOf, type Facts } from "../facts";
import type { Notes } from "../notes";
import type { Concessions } from "./draft";

/** What the parts of one entity are drafted with. */
export class TableDraft {
  readonly path: string;
  readonly remarks: string[] = [];
  /** By the name of each column. */
  readonly properties = new Map<string, string>();
  #isSynchronized = true;

  constructor(
    readonly table: Table,
    readonly facts: Facts,
    readonly concessions: Concessions,
    readonly notes: Notes,
  ) {
    this.path = pathOf(table, facts);
  }

  get isSynchronized(): boolean {
    return this.#isSynchronized;
  }

  propertiesOf(columns: readonly string[]): string[] {
    return columns.map((name) => this.properties.get(name)!);
  }

  /** The name that TypeORM will give a constraint that has none, if that is known. */
  usualName(
    kind: ConstraintKind,
    columns: readonly string[],
    where?: string,
  ): string | undefined {
    return this.facts.hasOwnStrategy
      ? undefined
      : defaultConstraintName(
          this.facts.typeormVersion,
          kind,
          this.table.name,
          columns,
          where,
        );
  }

  leaveOut(kind: string, name = ""): void {
    this.notes.leftOut(kind, name ? `${this.path}.${name}` : this.path);
  }

  /** `reason` follows "since", and `detail` says where in the table. */
  exempt(reason: string, detail?: string, fix?: string): void {
    this.#isSynchronized = false;
    const where = detail ? ` (${detail})` : "";
    this.remarks.push(`Not synchronized, since ${reason}${where}.`);
    this.notes.add(
      "not-synchronized",
      `Not synchronized, since ${reason}`,
      this.path + where,
      fix,
    );
  }
}
