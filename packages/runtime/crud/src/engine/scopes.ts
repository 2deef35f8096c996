import type { EntityManager, EntityMetadata } from "typeorm";
import { checkCollations } from "./checkCollations";
import type { Database } from "./database";
import { explained } from "./databaseErrors";
import { CrudError, invalid, isCrudError, statusAskedBy } from "./errors";
import { fieldOf, tableOf, type Field, type Table } from "./model/tables";
import { isWithheldFromSome } from "./rules/fieldRules";
import {
  allOf,
  ALWAYS,
  among,
  anyOf,
  isNull,
  namedProperties,
  not,
  withReachedRows,
  type Condition,
} from "./sql/conditions";
import { whereToCondition } from "./sql/whereToCondition";

/** A table's scope, if it has one: it gives a TypeORM `where`, or throws. */
export type ScopeOf = (
  table: Table,
) => ((operation: string, manager: EntityManager) => unknown) | undefined;

/** What scopes need of the session that they belong to. */
interface ScopedSession {
  readonly database: Database;
  readonly manager: EntityManager;
  readonly rules: {
    scopeOf: ScopeOf;
    isUnscoped?: boolean;
    guards?: { enter(table: Table, operation: string): Promise<void> };
  };
  stored(field: Field, value: unknown): unknown;
}

/** What is being done to the rows. */
export interface Access {
  operation: string;
  withDeleted?: boolean;
}

/** In single-table inheritance, the rows of a class and of its subclasses. */
function ofClass(metadata: EntityMetadata): Condition {
  const { discriminatorColumn, childEntityMetadatas } = metadata;
  if (!discriminatorColumn || !metadata.parentEntityMetadata) return ALWAYS;
  return among(
    [fieldOf(discriminatorColumn)],
    [metadata, ...childEntityMetadatas].map((each) => [
      each.discriminatorValue,
    ]),
  );
}

export function existing({ metadata }: Table, withDeleted = false): Condition {
  const { deleteDateColumn } = metadata;
  return allOf(
    ofClass(metadata),
    deleteDateColumn && !withDeleted
      ? isNull(fieldOf(deleteDateColumn))
      : ALWAYS,
  );
}

const refusal = (cause?: unknown): CrudError =>
  new CrudError("forbidden", "This is not allowed.", { cause });

/** What it means when a scope or a rule throws. A failure of the database stays one. */
export const refusalFor = (error: unknown): unknown =>
  explained(error) ?? (statusAskedBy(error) ? error : refusal(error));

export const isRefusal = (error: unknown): boolean =>
  isCrudError(error)
    ? error.code === "forbidden"
    : statusAskedBy(error) !== undefined;

/** What the scope of each table has given for each operation. */
export type AskedScopes = Map<Table, Map<string, Promise<Condition>>>;

/** Which rows exist for one request. Each scope is asked once for an operation. */
export class Scopes {
  readonly asked: AskedScopes;
  readonly #session: ScopedSession;

  constructor(session: ScopedSession, asked: AskedScopes = new Map()) {
    this.#session = session;
    this.asked = asked;
  }

  async visible(table: Table, access: Access): Promise<Condition> {
    return allOf(
      existing(table, access.withDeleted),
      await this.of(table, access.operation),
    );
  }

  /** A client's condition, made blind to the rows that it may not see. */
  async restrict(
    table: Table,
    where: Condition,
    access: Access,
  ): Promise<Condition> {
    for (const [holder, name] of namedProperties(table, where))
      this.checkAskable(holder, name);
    return allOf(
      await this.visible(table, access),
      await withReachedRows(where, (link) => this.visible(link.target, access)),
    );
  }

  /** Refuses a filter or an order on a property that some caller may not see. */
  checkAskable(table: Table, name: string): void {
    if (!this.#session.rules.isUnscoped && isWithheldFromSome(table, name))
      throw invalid(
        `Not everyone may read ${table.name}.${name}, so it is in no filter and no order.`,
      );
  }

  async of(table: Table, operation: string): Promise<Condition> {
    const { guards, isUnscoped } = this.#session.rules;
    if (isUnscoped) return ALWAYS;
    // The engine asks for the scope of every table that it reaches, so that is where a type's guard stands too.
    await guards?.enter(table, operation);
    const known = this.asked.get(table) ?? new Map();
    this.asked.set(table, known);
    if (!known.has(operation))
      known.set(operation, this.#withSubclasses(table, operation));
    return known.get(operation);
  }

  /** Whether the scope gives any condition, and does not refuse the caller outright. */
  allows(table: Table, operation: string): Promise<boolean> {
    return this.of(table, operation).then(
      () => true,
      (error) => (isRefusal(error) ? false : Promise.reject(error)),
    );
  }

  /** A subclass's rows keep their scope when they are reached as rows of the parent. */
  async #withSubclasses(table: Table, operation: string): Promise<Condition> {
    const conditions = [await this.#ask(table, operation)];
    for (const child of table.metadata.childEntityMetadatas) {
      const scope = await this.#ask(tableOf(child), operation);
      conditions.push(anyOf(not(ofClass(child)), scope));
    }
    return allOf(...conditions);
  }

  async #ask(table: Table, operation: string): Promise<Condition> {
    const session = this.#session;
    let where: unknown;
    try {
      where = await session.rules.scopeOf(table)?.(operation, session.manager);
    } catch (error) {
      throw refusalFor(error);
    }
    if (where === undefined) return ALWAYS;
    if (!where) throw refusal();
    const scope = whereToCondition(table, where, (field, value) =>
      session.stored(field, value),
    );
    checkCollations(session.database, scope);
    return withReachedRows(scope, (link) => existing(link.target));
  }
}
