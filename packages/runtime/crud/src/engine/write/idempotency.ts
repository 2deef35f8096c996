import { EntitySchema } from "typeorm";
import type { Database } from "../database";
import { isUniqueClash } from "../databaseErrors";
import { CrudError, invalid } from "../errors";
import { tableOf } from "../model/tables";
import { findRows, isOneOf } from "../read/findRows";
import { RowReader } from "../read/rows";
import type { Session } from "../session";
import { allOf, compare } from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import {
  digestOf,
  mayReplay,
  usedAccess,
  type UsedAccess,
} from "./replayAccess";

export interface IdempotencyRow {
  id: string;
  part: number;
  /** A digest of the request. */
  request: string;
  /** JSON: the answer, and the access that it was made under. */
  outcome: string;
  /** Milliseconds since 1970. */
  expiresAt: number;
}

const NAME = "SchemawrightIdempotency";

/** Add it to the entities of the DataSource, and `Idempotency-Key` takes effect. Its table is a stored format. */
export const IdempotencyRecord: EntitySchema<IdempotencyRow> =
  /* @__PURE__ */ new EntitySchema({
    name: NAME,
    tableName: "schemawright_idempotency",
    columns: {
      id: { type: "varchar", length: 64, primary: true },
      part: { type: "int", primary: true },
      request: { type: "varchar", length: 64 },
      outcome: { type: "text" },
      expiresAt: { name: "expires_at", type: "bigint" },
    },
    indices: [
      { name: "schemawright_idempotency_expiry", columns: ["expiresAt"] },
    ],
  });

export const keepsRecords = ({ source }: Database): boolean =>
  source.hasMetadata(NAME);

/** MySQL's TEXT holds 65,535 bytes, and no longer type is common to all databases. So an outcome is kept in parts. */
const PART = /[^]{1,16000}/gu;

export interface Attempt {
  key: string;
  /** Which of a request's several writes it is. */
  part?: number | string;
  /** Who sends it, where the front can tell. Each caller has keys of their own. */
  caller?: unknown;
  /** All that makes two requests the same. */
  request: unknown;
  seconds: number;
  /** Whether the work has written anything. If it has not, a repeat runs it again. */
  hasWritten?(): boolean;
}

interface Outcome<T> extends UsedAccess {
  answer: T;
}

const reused = (problem: string): CrudError =>
  new CrudError("key-reused", `This Idempotency-Key was used ${problem}.`);

/** Each request with a key removes at most so many expired rows, so that none of them pays for a whole week. */
const SWEEP = 200;

/** The parts of a record, from the primary and past TypeORM's cache, either of which may lack it. */
async function findRecord(
  caller: Session,
  id: string,
): Promise<IdempotencyRow[]> {
  const { rules, database } = caller;
  // The answer was within the limit when it was made, and takes more bytes as it is stored.
  const limits = { ...rules.limits, responseBytes: Infinity };
  const session = caller.fork({ ...rules, limits });
  const table = tableOf(database.source.getMetadata(NAME));
  const field = (name: string) => table.fields.get(name)!;
  const now = Date.now();
  const reader = new RowReader(table, table.fields.values());
  const isOurs = compare(field("id"), "=", id);
  const parts = await findRows(session, table, isOurs, {}, reader);
  const isLive = parts.every(({ entity }) => Number(entity.expiresAt) >= now);
  const isExpired = compare(field("expiresAt"), "<", now);
  const expired = isLive
    ? await findRows(session, table, isExpired, { limit: SWEEP })
    : parts;
  // Rows are deleted by their keys, since MySQL would lock a range up to a record that is still being written.
  if (expired.length > 0)
    await session.query((statement) => {
      const name = statement.table(table.metadata);
      const where = allOf(isOneOf(table, expired), isExpired);
      return `DELETE FROM ${name} WHERE ${conditionSql(statement, name, where)}`;
    });
  return (isLive ? parts : [])
    .map(({ entity }) => entity as IdempotencyRow)
    .toSorted((a, b) => a.part - b.part);
}

/** Runs a write in a transaction, unless it has been run before; then it gives the answer of that time. */
export async function applyOnce<T>(
  session: Session,
  attempt: Attempt | undefined,
  work: () => Promise<T>,
  lane?: string,
): Promise<{ answer: T; isReplay: boolean }> {
  const { database } = session;
  if (!attempt || !keepsRecords(database))
    return { answer: await session.transaction(work, lane), isReplay: false };
  if (attempt.key === "" || attempt.key.length > 255)
    throw invalid("An Idempotency-Key has 1 to 255 characters.");
  const id = digestOf([attempt.key, attempt.caller ?? null, attempt.part ?? 0]);
  const request = digestOf(attempt.request);
  const expiresAt = Date.now() + attempt.seconds * 1000;

  async function replay(): Promise<{ answer: T; isReplay: true } | undefined> {
    const parts = await findRecord(session, id);
    if (parts.length === 0) return undefined;
    if (parts[0]!.request !== request) throw reused("for another request");
    const { answer, ...access } = JSON.parse(
      parts.map(({ outcome }) => outcome).join(""),
    ) as Outcome<T>;
    if (!(await mayReplay(session, access, attempt!.caller !== undefined)))
      throw reused("with other access");
    return { answer, isReplay: true };
  }

  async function record(): Promise<T> {
    const row = { id, request, expiresAt };
    // A second attempt waits here, on the key, until the first has ended.
    await session.manager.insert(NAME, { ...row, part: 0, outcome: "" });
    const trail = session.keepTrail();
    const answer = await work();
    if (attempt!.hasWritten?.() === false) {
      await session.manager.delete(NAME, { id });
      return answer;
    }
    const outcome: Outcome<T> = {
      answer,
      ...(await usedAccess(session, trail)),
    };
    const parts = JSON.stringify(outcome).match(PART)!;
    await session.manager.insert(
      NAME,
      parts.map((text, index) => ({ ...row, part: index + 1, outcome: text })),
    );
    return answer;
  }

  const earlier = await replay();
  if (earlier) return earlier;
  try {
    return { answer: await session.transaction(record, lane), isReplay: false };
  } catch (error) {
    const rival = isUniqueClash(error) && (await replay());
    if (rival) return rival;
    throw error;
  }
}
