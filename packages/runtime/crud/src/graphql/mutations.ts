import type { ObjectLiteral } from "typeorm";
import { CrudError, notFound } from "../engine/errors";
import { readKey } from "../engine/model/keys";
import type { Table } from "../engine/model/tables";
import { hasKey, isOneOf } from "../engine/read/findRows";
import type { Row } from "../engine/read/rows";
import type { Session } from "../engine/session";
import { applyOnce, keepsRecords } from "../engine/write/idempotency";
import { attemptOf } from "../rest/answer/attempt";
import { warn } from "../engine/warn";
import { answerIn, storedForm } from "../transaction/storedAnswer";
import { askedOf, placeOf } from "./asked";
import type { Execution } from "./execution";
import { keep, restore, type Kept } from "./firstAnswer";
import type { Request } from "./guards";
import { readOne } from "./readAhead";

const warned = new WeakSet<object>();

/** Runs a write at most once for its Idempotency-Key, and gives what `work` gave the first time. That must be JSON. */
export async function mutate<Answer>(
  execution: Execution,
  table: Table,
  request: Request,
  work: (session: Session) => Promise<Answer>,
): Promise<{ answer: Answer; isReplay: boolean }> {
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
    return await applyOnce(
      session,
      attempt && { ...attempt, part },
      () => work(session),
      table.metadata.tablePath,
    );
  } finally {
    execution.forgetScopes();
  }
}

/** Earlier versions have recorded only the row's key. */
type Recorded = { kept: string } | unknown[];

/** Runs a write whose answer is its row. That is read before the commit, so that a write which cannot answer is not applied. */
export async function mutateAndRead(
  execution: Execution,
  table: Table,
  request: Request,
  work: (session: Session) => Promise<Row>,
): Promise<ObjectLiteral> {
  const [, , info] = request;
  const askedIn = (session: Session) =>
    askedOf(session, info, table, placeOf(info));
  let row: ObjectLiteral | undefined;

  async function writeAndRead(writing: Session): Promise<Recorded> {
    const within = isOneOf(table, [await work(writing)]);
    // The write may have changed what the scopes give.
    const session = writing.fork();
    const reading = { execution, session, info, isInWrite: true };
    const asked = askedIn(session);
    Object.assign(session.tally, writing.tally);
    row = await readOne(reading, asked, within);
    Object.assign(writing.tally, session.tally);
    if (!row)
      throw new CrudError(
        "forbidden",
        `This would put a row of ${table.name} outside what you may read.`,
      );
    // Only a write that is recorded has a trail.
    const kept = session.trail && (await keep(reading, asked, [row])).get(row);
    // A scope or a rule whose own query has failed counts as a refusal. PostgreSQL would then take the commit for a rollback, and say nothing.
    await session.query(() => "SELECT 1");
    return { kept: kept ? storedForm(session, kept) : "" };
  }

  const { answer, isReplay } = await mutate(
    execution,
    table,
    request,
    writeAndRead,
  );
  if (!isReplay) return row!;
  const session = execution.sessionFor(request);
  const [reading, asked] = [{ execution, session, info }, askedIn(session)];
  if (!Array.isArray(answer)) {
    const kept = answerIn(session, answer.kept) as Kept;
    return (await restore(reading, asked, [kept], "details")).get(kept)!;
  }
  row = await readOne(
    reading,
    asked,
    hasKey(session, table, readKey(table, answer)!),
  );
  if (!row) throw notFound(table.name);
  return row;
}
