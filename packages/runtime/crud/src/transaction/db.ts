import type { EntityManager, ObjectLiteral } from "typeorm";
import { invalid, notFound } from "../engine/errors";
import { checkLimit } from "../engine/limits";
import { entityWithOnly, keyIn } from "../engine/model/entities";
import { tableOf, type Table } from "../engine/model/tables";
import { rowNamed } from "../engine/read/exactKey";
import { isOneOf, mustFind } from "../engine/read/findRows";
import { countMatches, readRows, type Query } from "../engine/read/readRows";
import { wholeRow, type Row as StoredRow } from "../engine/read/rows";
import type { Session } from "../engine/session";
import { ALWAYS, type Condition } from "../engine/sql/conditions";
import { whereToCondition } from "../engine/sql/whereToCondition";
import { readInput } from "../engine/write/readInput";
import {
  lockForRemoval,
  removalFor,
  removeRow,
} from "../engine/write/removeRow";
import { write } from "../engine/write/writer";
import type { Exposures } from "../rest/exposure/exposures";
import { idArgument, inputOf, ordersOf, selectionOf } from "./readValues";
import { inSavepoint, type Steps } from "./steps";
import type {
  EntityClass,
  FindRowsOptions,
  GetRowOptions,
  Transaction,
} from "./types";

export interface Running {
  exposures: Exposures;
  steps: Steps;
  /** Gives what the client may know of an error. */
  failureOf(error: unknown): Promise<unknown>;
}

const conditionOf = (
  session: Session,
  table: Table,
  where?: object,
): Condition =>
  where === undefined
    ? ALWAYS
    : whereToCondition(
        table,
        where,
        (field, value) => session.stored(field, value),
        "A filter on",
      );

async function lockForUpdate(
  session: Session,
  table: Table,
  id: unknown,
): Promise<StoredRow> {
  const where = await rowNamed(session, table, idArgument(table, id), "update");
  return mustFind(session, table, where, {
    operation: "update",
    isLocking: true,
  });
}

/** The scopes are asked anew, since the write may have changed what they give. */
async function readWritten(
  writing: Session,
  table: Table,
  row: StoredRow,
): Promise<ObjectLiteral> {
  const session = writing.fork();
  const query = {
    operation: "details",
    within: isOneOf(table, [row]),
    take: 1,
  };
  const [stored] = (await session.scopes.allows(table, "details"))
    ? await readRows(session, wholeRow(table), query)
    : [];
  const key = keyIn(table, row.entity)!;
  return (
    stored ??
    entityWithOnly(
      table,
      new Map(table.key.map((field, at) => [field, key[at]])),
    )
  );
}

/** What the callback of `transaction` gets. */
export class Db implements Transaction {
  readonly #session: Session;
  readonly #running: Running;

  constructor(session: Session, running: Running) {
    this.#session = session;
    this.#running = running;
  }

  unscoped(): Transaction & { readonly manager: EntityManager } {
    const { rules, manager } = this.#session;
    const session = this.#session.fork({ ...rules, isUnscoped: true });
    const { steps } = this.#running;
    return Object.defineProperty(new Db(session, this.#running), "manager", {
      get: () => ((steps.hasWritten = true), manager),
    }) as Db & { manager: EntityManager };
  }

  find<Row>(
    entity: EntityClass<Row>,
    options: FindRowsOptions<Row> = {},
  ): Promise<Row[]> {
    return this.#step(entity, async (session, table) => {
      const { limits } = session.rules;
      const {
        where,
        order,
        relations,
        take = limits.pageSize,
        skip = 0,
      } = options;
      if (
        ![take, skip].every(
          (count) => Number.isSafeInteger(count) && count >= 0,
        )
      )
        throw invalid('"take" and "skip" are whole numbers, from 0 up.');
      const query: Query = {
        operation: "list",
        where: conditionOf(session, table, where),
        orders: ordersOf(table, order),
        take,
        skip,
      };
      const rows = await readRows(
        session,
        selectionOf(table, relations),
        query,
      );
      if (options.take === undefined && rows.length === take)
        checkLimit(
          limits,
          "pageSize",
          (await countMatches(session, table, query)) - skip,
        );
      return rows;
    });
  }

  count(entity: EntityClass<unknown>, where?: object): Promise<number> {
    return this.#step(entity, (session, table) =>
      countMatches(session, table, {
        operation: "list",
        where: conditionOf(session, table, where),
        take: 0,
      }),
    );
  }

  get<Row>(
    entity: EntityClass<Row>,
    id: unknown,
    { relations, lock }: GetRowOptions<Row> = {},
  ): Promise<Row> {
    return this.#step(entity, async (session, table) => {
      if (lock) await lockForUpdate(session, table, id);
      const within = await rowNamed(
        session,
        table,
        idArgument(table, id),
        "details",
      );
      const query = { operation: "details", within, take: 1 };
      const [row] = await readRows(
        session,
        selectionOf(table, relations),
        query,
      );
      if (!row) throw notFound(table.name);
      return row;
    });
  }

  create<Row>(entity: EntityClass<Row>, values: object): Promise<Row> {
    return this.#write(entity, async (session, table) => {
      await session.scopes.of(table, "create");
      const item = await this.#itemOf(session, table, values);
      const row = await write(session, (writer) => writer.create(table, item));
      return readWritten(session, table, row);
    });
  }

  update<Row>(
    entity: EntityClass<Row>,
    id: unknown,
    values: object,
  ): Promise<Row> {
    return this.#write(entity, async (session, table) => {
      const before = await lockForUpdate(session, table, id);
      const item = await this.#itemOf(session, table, values, before);
      const row = await write(session, (writer) =>
        writer.update(table, before, item),
      );
      return readWritten(session, table, row);
    });
  }

  delete(entity: EntityClass<unknown>, id: unknown): Promise<void> {
    return this.#remove(entity, id, "delete");
  }

  restore<Row>(entity: EntityClass<Row>, id: unknown): Promise<Row> {
    return this.#remove(entity, id, "restore");
  }

  purge(entity: EntityClass<unknown>, id: unknown): Promise<void> {
    return this.#remove(entity, id, "purge");
  }

  #remove<Result>(
    entity: EntityClass<unknown>,
    id: unknown,
    operation: "delete" | "restore" | "purge",
  ): Promise<Result> {
    return this.#write(entity, async (session, table) => {
      if (operation === "restore" && !table.metadata.deleteDateColumn)
        throw new Error(
          `${table.name} has no @DeleteDateColumn, so no row of it can be restored.`,
        );
      const where = await rowNamed(
        session,
        table,
        idArgument(table, id),
        operation,
      );
      const row = await lockForRemoval(session, table, where, operation);
      await removeRow(session, table, row, removalFor(table, operation));
      return operation === "restore"
        ? readWritten(session, table, row)
        : undefined;
    });
  }

  #itemOf(
    session: Session,
    table: Table,
    values: object,
    row?: StoredRow,
  ): Promise<ObjectLiteral> {
    const { validatorOptions } =
      this.#running.exposures.settingsOf(table).defaultCreateUpdateOptions;
    const input = inputOf(session, table, values, row ? "update" : "create");
    return readInput(session, table, input, validatorOptions, row);
  }

  /** The code may catch a refusal and go on, so what the write had done by then is undone. */
  #write<Result>(
    entity: EntityClass<unknown>,
    work: (session: Session, table: Table) => Promise<unknown>,
  ): Promise<Result> {
    this.#running.steps.hasWritten = true;
    return this.#step(entity, (session, table) =>
      inSavepoint(session, "schemawright_write", () => work(session, table)),
    );
  }

  /** Each step asks the scopes anew, since an earlier one may have changed what they give. */
  async #step<Result>(
    entity: EntityClass<unknown>,
    work: (session: Session, table: Table) => Promise<unknown>,
  ): Promise<Result> {
    const { steps, failureOf } = this.#running;
    const run = () => {
      const session = this.#session.fork();
      return work(
        session,
        tableOf(session.database.source.getMetadata(entity)),
      );
    };
    try {
      return (await steps.run(run)) as Result;
    } catch (error) {
      throw await failureOf(error);
    }
  }
}
