// What the resolvers of the `crud` preset call. Each takes its resolver's arguments, context and info.
import type { ObjectLiteral } from "typeorm";
import { notFound } from "../engine/errors";
import { keyIn, textOf } from "../engine/model/entities";
import { readKey } from "../engine/model/keys";
import type { Table } from "../engine/model/tables";
import { jsonValue } from "../engine/model/values";
import { hasKey, mustFind } from "../engine/read/findRows";
import { countMatches } from "../engine/read/readRows";
import type { Row as StoredRow } from "../engine/read/rows";
import type { Session } from "../engine/session";
import {
  lockForRemoval,
  removalFor,
  removeRow,
} from "../engine/write/removeRow";
import { write } from "../engine/write/writer";
import { queryOf } from "./arguments";
import { askedOf, placeOf, type Asked } from "./asked";
import { connectedOf } from "./connect";
import { exactKey, rowNamed } from "../engine/read/exactKey";
import { executionOf } from "./execution";
import { checkExpected } from "./expectation";
import type { Request } from "./guards";
import { readInput } from "../engine/write/readInput";
import { mutate, mutateAndRead } from "./mutations";
import { readAsked, readOne, type Reading } from "./readAhead";

type Entity<Row> = new () => Row;

/** What the work of one root field gets. */
interface Resolving extends Reading {
  table: Table;
  args: ObjectLiteral;
  request: Request;
}

async function resolving<Result>(
  entity: Entity<unknown>,
  request: Request,
  work: (resolving: Resolving) => Promise<unknown>,
): Promise<Result> {
  const [args, context, info] = request;
  const { exposures, table } = connectedOf(entity);
  const execution = executionOf(exposures, context, info);
  const session = execution.sessionFor(request);
  try {
    return (await work({
      execution,
      session,
      info,
      table,
      args,
      request,
    })) as Result;
  } catch (error) {
    throw await execution.errorFor(error);
  }
}

const askedBy = ({ session, info, table }: Resolving): Asked =>
  askedOf(session, info, table, placeOf(info));

const mutateForRow = (
  { execution, table, request }: Resolving,
  work: (session: Session) => Promise<StoredRow>,
): Promise<ObjectLiteral> => mutateAndRead(execution, table, request, work);

const validatorOptionsOf = ({ execution, table }: Resolving) =>
  execution.exposures.settingsOf(table).defaultCreateUpdateOptions
    .validatorOptions;

export function findRow<Row>(
  entity: Entity<Row>,
  ...request: Request
): Promise<Row | null> {
  return resolving(entity, request, async (field) => {
    const { session, table, args } = field;
    const key = await exactKey(session, table, args.id, "details");
    if (!key) return null;
    return (
      (await readOne(field, askedBy(field), hasKey(session, table, key))) ??
      null
    );
  });
}

export function listRows<Row>(
  entity: Entity<Row>,
  ...request: Request
): Promise<Row[]> {
  return resolving(entity, request, async (field) => {
    const { session, table, args } = field;
    const { take = Math.min(100, session.rules.limits.pageSize), ...query } =
      queryOf(session, table, args);
    const after =
      args.after == null
        ? undefined
        : await exactKey(session, table, args.after, "list");
    if (args.after != null && !after) throw notFound(table.name);
    return readAsked(field, askedBy(field), {
      ...query,
      operation: "list",
      take,
      after,
    });
  });
}

export function countRows(
  entity: Entity<unknown>,
  ...request: Request
): Promise<number> {
  return resolving(entity, request, ({ session, table, args }) =>
    countMatches(session, table, {
      ...queryOf(session, table, args),
      operation: "list",
      take: 0,
    }),
  );
}

export function createRow<Row>(
  entity: Entity<Row>,
  ...request: Request
): Promise<Row> {
  return resolving(entity, request, (field) =>
    mutateForRow(field, async (session) => {
      const { table, args } = field;
      await session.scopes.of(table, "create");
      const options = validatorOptionsOf(field);
      const item = await readInput(session, table, args.input ?? {}, options);
      return write(session, (writer) => writer.create(table, item));
    }),
  );
}

export function updateRow<Row>(
  entity: Entity<Row>,
  ...request: Request
): Promise<Row> {
  return resolving(entity, request, (field) =>
    mutateForRow(field, async (session) => {
      const { table, args } = field;
      const where = await rowNamed(session, table, args.id, "update");
      const access = { operation: "update", isLocking: true };
      const row = await mustFind(session, table, where, access);
      await checkExpected(session, table, row, args.expect);
      const options = validatorOptionsOf(field);
      const item = await readInput(session, table, args.input, options, row);
      const isConditional = args.expect != null;
      return write(session, (writer) =>
        writer.update(table, row, item, { isConditional }),
      );
    }),
  );
}

async function remove(
  session: Session,
  { table, args }: Resolving,
  operation: "delete" | "restore" | "purge",
): Promise<StoredRow> {
  const where = await rowNamed(session, table, args.id, operation);
  const row = await lockForRemoval(session, table, where, operation);
  await checkExpected(session, table, row, args.expect);
  await removeRow(session, table, row, removalFor(table, operation));
  return row;
}

/** Runs a removal whose answer is the id. */
async function mutateForId(
  field: Resolving,
  operation: "delete" | "purge",
): Promise<unknown> {
  const { execution, table, request } = field;
  const { answer } = await mutate(
    execution,
    table,
    request,
    async (session) => {
      const { entity } = await remove(session, field, operation);
      return keyIn(table, entity)!.map(jsonValue);
    },
  );
  const key = readKey(table, answer)!;
  return key.length === 1
    ? key[0]
    : key.map((part) => encodeURIComponent(textOf(part))).join(",");
}

/** Gives the id. A row with a `@DeleteDateColumn` is only hidden. */
export function deleteRow<Id>(
  entity: Entity<unknown>,
  ...request: Request
): Promise<Id> {
  return resolving(entity, request, (field) => mutateForId(field, "delete"));
}

/** Destroys a row, hidden or not, and gives its id. */
export function purgeRow<Id>(
  entity: Entity<unknown>,
  ...request: Request
): Promise<Id> {
  return resolving(entity, request, (field) => mutateForId(field, "purge"));
}

/** Brings back a row that a delete has hidden. */
export function restoreRow<Row>(
  entity: Entity<Row>,
  ...request: Request
): Promise<Row> {
  return resolving(entity, request, (field) =>
    mutateForRow(field, (session) => remove(session, field, "restore")),
  );
}
