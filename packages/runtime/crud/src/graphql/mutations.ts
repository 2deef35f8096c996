import { CrudError } from "../engine/errors";
import { keyIn, type Key } from "../engine/model/entities";
import { readKey } from "../engine/model/keys";
import type { Table } from "../engine/model/tables";
import { jsonValue } from "../engine/model/values";
import { findVisible, isOneOf } from "../engine/read/findRows";
import type { Row } from "../engine/read/rows";
import type { Session } from "../engine/session";
import { applyOnce, keepsRecords } from "../engine/write/idempotency";
import { attemptOf } from "../rest/answer/attempt";
import { warn } from "../engine/warn";
import type { Execution } from "./execution";
import type { Request } from "./guards";

const warned = new WeakSet<object>();

/** Runs a write at most once for its Idempotency-Key, and gives the key of its row. */
export async function mutate(
  execution: Execution,
  table: Table,
  request: Request,
  work: (session: Session) => Promise<Row>,
): Promise<Key> {
  const [args, , info] = request;
  const { ctx, exposures } = execution;
  if (
    !execution.hasRequest &&
    keepsRecords(exposures.database) &&
    !warned.has(exposures)
  ) {
    warned.add(exposures);
    warn(
      "The GraphQL context has no `req`, so an Idempotency-Key is not seen.",
    );
  }
  const part = execution.writes++;
  const attempt = attemptOf(ctx, exposures.settingsOf(table), [
    info.fieldName,
    args,
  ]);
  execution.forgetScopes();
  const session = execution.sessionFor(request);
  try {
    const { answer } = await applyOnce(
      session,
      attempt && { ...attempt, part },
      async () => keyIn(table, (await work(session)).entity)!.map(jsonValue),
    );
    return readKey(table, answer)!;
  } finally {
    execution.forgetScopes();
  }
}

/** A mutation answers with its row. One that could not must not seem to have failed, and yet have been applied. */
export async function checkReadable(
  session: Session,
  table: Table,
  row: Row,
): Promise<Row> {
  const found = await findVisible(session, table, isOneOf(table, [row]), {
    operation: "details",
  });
  if (found.length === 0)
    throw new CrudError(
      "forbidden",
      `This would put a row of ${table.name} outside what you may read.`,
    );
  return row;
}
