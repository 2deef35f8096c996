import { CrudError, notFound } from "../errors";
import type { Field, Table } from "../model/tables";
import { findRows, findVisible, isOneOf } from "../read/findRows";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import {
  ALWAYS,
  allOf,
  among,
  anyOf,
  not,
  some,
  type Condition,
} from "../sql/conditions";

/** The rows of one write, each of which must end within the scope that it was written under. */
export class WrittenRows {
  readonly #session: Session;
  readonly #rows = {
    create: new Map<Table, Map<string, Row>>(),
    update: new Map<Table, Map<string, Row>>(),
  };

  /** The rows to which it has given a new foreign key, each with the columns that changed. */
  readonly #linked: { row: Row; changed: readonly Field[] }[] = [];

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

  noteLinked(changed: readonly Field[], row: Row): void {
    this.#linked.push({ row, changed });
  }

  /**
   * A write must not bring its own permission, as a member who adds themselves to a team's admins would.
   * So the links that it has made to a row which existed before do not count.
   */
  #byEarlierLinks(table: Table, condition: Condition): Condition {
    if (condition.kind === "and" || condition.kind === "or")
      return (condition.kind === "and" ? allOf : anyOf)(
        ...condition.of.map((each) => this.#byEarlierLinks(table, each)),
      );
    if (condition.kind !== "some") return condition;
    const { link } = condition;
    const where = this.#byEarlierLinks(link.target, condition.where);
    const fresh = (link.holdsKey || link.junction ? [] : this.#linked)
      .filter(({ changed }) =>
        link.far.some((field) => changed.includes(field)),
      )
      .map(({ row }) => row);
    if (fresh.length === 0) return some(link, where);
    return anyOf(
      some(link, allOf(where, not(isOneOf(link.target, fresh)))),
      allOf(
        among(table.key, this.#session.createdKeys(table)),
        some(link, where),
      ),
    );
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
        const where = allOf(
          isOneOf(table, [...rows.values()]),
          this.#byEarlierLinks(table, scope),
        );
        if ((await findRows(this.#session, table, where)).length < rows.size)
          throw new CrudError(
            "forbidden",
            `This would put a row of ${table.name} outside what you may ${operation}.`,
          );
      }
  }
}
