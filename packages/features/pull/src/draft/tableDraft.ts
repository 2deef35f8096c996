import type { Table } from "@schemawright/sql";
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
