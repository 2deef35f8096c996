import { CrudError, notFound } from "../errors";
import type { Table } from "../model/tables";
import { findRows, findVisible, isOneOf } from "../read/findRows";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import { ALWAYS, allOf } from "../sql/conditions";

/** The rows of one write, each of which must end within the scope that it was written under. */
export class WrittenRows {
  readonly #session: Session;
  readonly #rows = {
    create: new Map<Table, Map<string, Row>>(),
    update: new Map<Table, Map<string, Row>>(),
  };

  constructor(session: Session) {
    this.#session = session;
  }

  note(
    operation: "create" | "update",
    table: Table,
    rows: readonly Row[],
  ): void {
    const noted = this.#rows[operation].get(table) ?? new Map<string, Row>();
    for (const row of rows) noted.set(row.identity, row);
    this.#rows[operation].set(table, noted);
  }

  forget(table: Table, { identity }: Row): void {
    this.#rows.update.get(table)?.delete(identity);
  }

  /** For an update. */
  async lock(table: Table, rows: readonly Row[]): Promise<Row[]> {
    if (rows.length === 0) return [];
    const locked = await findVisible(
      this.#session,
      table,
      isOneOf(table, rows),
      { operation: "update", isLocking: true },
    );
    if (locked.length < rows.length)
      throw notFound(`The ${table.name} to update`);
    this.note("update", table, locked);
    return locked;
  }

  async checkScopes(): Promise<void> {
    for (const [operation, tables] of Object.entries(this.#rows))
      for (const [table, rows] of tables) {
        const scope = await this.#session.scopes.of(table, operation);
        for (const { entity } of rows.values())
          this.#session.trail?.note(table, operation, entity);
        if (scope === ALWAYS || rows.size === 0) continue;
        const where = allOf(isOneOf(table, [...rows.values()]), scope);
        if ((await findRows(this.#session, table, where)).length < rows.size)
          throw new CrudError(
            "forbidden",
            `This would put a row of ${table.name} outside what you may ${operation}.`,
          );
      }
  }
}
