// What the resolvers of the `crud` preset call. Each takes its resolver's arguments, context and info.
import type { GraphQLResolveInfo } from "graphql";
import type { ObjectLiteral } from "typeorm";
import { notFound } from "../engine/errors";
import { keyIn, linkedValue, textOf, type Key } from "../engine/model/entities";
import { remembered, type Table } from "../engine/model/tables";
import { hasKey } from "../engine/read/findRows";
import { readLinked } from "../engine/read/loadLinks";
import { countMatches, readRows } from "../engine/read/readRows";
import type { Selection } from "../engine/read/rows";
import { removeRow } from "../engine/write/removeRow";
import { write } from "../engine/write/writer";
import { queryOf } from "./arguments";
import { batched } from "./batches";
import { connectedOf } from "./connect";
import { exactKey } from "./exactKey";
import { executionOf, type Execution } from "./execution";
import { isStandIn } from "./guards";
import { itemOf } from "./inputs";
import { checkReadable, lockRow, mutate } from "./mutations";

type Entity<Row> = new () => Row;
type Request = [args: object, context: unknown, info: GraphQLResolveInfo];

/** Every column, since a resolver or a guard of the application's may read any. */
const wholeRow: (table: Table) => Selection = remembered((table) => ({
  table,
  fields: new Set(table.fields.values()),
  links: new Map(),
}));

async function resolving<Result>(
  entity: Entity<unknown>,
  [args, context, info]: Request,
  work: (
    execution: Execution,
    table: Table,
    args: ObjectLiteral,
  ) => Promise<unknown>,
): Promise<Result> {
  const { exposures, table } = connectedOf(entity);
  const execution = executionOf(exposures, context, info);
  try {
    return (await work(execution, table, args)) as Result;
  } catch (error) {
    throw await execution.errorFor(error);
  }
}

async function readOne(
  { session }: Execution,
  table: Table,
  key: Key,
): Promise<ObjectLiteral | undefined> {
  const query = {
    operation: "details",
    within: hasKey(session, table, key),
    take: 1,
  };
  return (await readRows(session, wholeRow(table), query))[0];
}

async function readWritten(
  execution: Execution,
  table: Table,
  key: Key,
): Promise<ObjectLiteral> {
  const row = await readOne(execution, table, key);
  if (!row) throw notFound(table.name);
  return row;
}

export function findRow<Row>(
  entity: Entity<Row>,
  ...request: Request
): Promise<Row | null> {
  return resolving(entity, request, async (execution, table, { id }) => {
    const key = await exactKey(execution.session, table, id, "details");
    return (key && (await readOne(execution, table, key))) ?? null;
  });
}

export function listRows<Row>(
  entity: Entity<Row>,
  ...request: Request
): Promise<Row[]> {
  return resolving(entity, request, async ({ session }, table, args) => {
    const { take = Math.min(100, session.rules.limits.pageSize), ...query } =
      queryOf(session, table, args);
    const after =
      args.after == null
        ? undefined
        : await exactKey(session, table, args.after, "list");
    if (args.after != null && !after) throw notFound(table.name);
    return readRows(session, wholeRow(table), {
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
  return resolving(entity, request, ({ session }, table, args) =>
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
  return resolving(entity, request, async (execution, table, args) => {
    const key = await mutate(execution, table, args, request[2], async () => {
      await execution.session.scopes.of(table, "create");
      const item = await itemOf(execution, table, args.input ?? {});
      return checkReadable(
        execution,
        table,
        await write(execution.session, (writer) => writer.create(table, item)),
      );
    });
    return readWritten(execution, table, key);
  });
}

export function updateRow<Row>(
  entity: Entity<Row>,
  ...request: Request
): Promise<Row> {
  return resolving(entity, request, async (execution, table, args) => {
    const key = await mutate(execution, table, args, request[2], async () => {
      const row = await lockRow(execution, table, args, "update");
      const item = await itemOf(execution, table, args.input, row);
      return checkReadable(
        execution,
        table,
        await write(execution.session, (writer) =>
          writer.update(table, row, item),
        ),
      );
    });
    return readWritten(execution, table, key);
  });
}

/** Gives the id. A row with a `@DeleteDateColumn` is only hidden. */
export function deleteRow<Id>(
  entity: Entity<unknown>,
  ...request: Request
): Promise<Id> {
  return resolving(entity, request, async (execution, table, args) => {
    const key = await mutate(execution, table, args, request[2], async () => {
      const row = await lockRow(execution, table, args, "delete");
      await removeRow(
        execution.session,
        table,
        row,
        table.metadata.deleteDateColumn ? "softDelete" : "delete",
      );
      return row;
    });
    return key.length === 1
      ? key[0]
      : key.map((part) => encodeURIComponent(textOf(part))).join(",");
  });
}

const textOfArguments = (args: object): string =>
  JSON.stringify(args, (_, value) =>
    typeof value === "bigint" ? `${value}n` : value,
  );

/** Loads the relation that the field is named after, with one query for all the parents at its level. */
export async function loadRelation<Result>(
  entity: Entity<unknown>,
  parent: object,
  ...[args, context, info]: Request
): Promise<Result> {
  const { exposures, table } = connectedOf(entity);
  const link = table.links.get(info.fieldName)!;
  if (isStandIn(parent)) return Reflect.get(parent, link.name);
  // An object that a resolver of the application's made, and that is no row.
  if (!keyIn(table, parent)) return linkedValue(parent, link) as Result;
  const execution = executionOf(exposures, context, info);
  const load = async (parents: ObjectLiteral[]) => {
    const { session } = execution;
    try {
      execution.checkDepth(info);
      const query = {
        ...queryOf(session, link.target, args),
        operation: link.isMany ? "list" : "details",
      };
      return await readLinked(
        session,
        { table, link, inner: wholeRow(link.target) },
        parents,
        query,
      );
    } catch (error) {
      throw await execution.errorFor(error);
    }
  };
  const result = await batched(
    execution,
    `${table.name}.${link.name} ${textOfArguments(args)}`,
    parent,
    load,
  );
  if (result === null && String(info.returnType).endsWith("!"))
    throw await execution.errorFor(
      notFound(`The ${link.name} of this ${table.name}`),
    );
  return result as Result;
}
