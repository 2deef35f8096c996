import { EntitySchema, LessThan } from "typeorm";
import type { Database } from "../database";
import { isUniqueClash } from "../databaseErrors";
import { CrudError, invalid } from "../errors";
import type { Session } from "../session";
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

/** Runs a write in a transaction, unless it has been run before; then it gives the answer of that time. */
export async function applyOnce<T>(
  session: Session,
  attempt: Attempt | undefined,
  work: () => Promise<T>,
): Promise<{ answer: T; isReplay: boolean }> {
  const { database } = session;
  if (!attempt || !keepsRecords(database))
    return { answer: await session.transaction(work), isReplay: false };
  if (attempt.key === "" || attempt.key.length > 255)
    throw invalid("An Idempotency-Key has 1 to 255 characters.");
  const id = digestOf([attempt.key, attempt.caller ?? null, attempt.part ?? 0]);
  const request = digestOf(attempt.request);
  const expiresAt = Date.now() + attempt.seconds * 1000;

  async function replay(): Promise<{ answer: T; isReplay: true } | undefined> {
    const parts = await database.inTurn(async () => {
      await session.manager.delete(NAME, { expiresAt: LessThan(Date.now()) });
      return session.manager.find<IdempotencyRow>(NAME, {
        where: { id },
        order: { part: "ASC" },
      });
    });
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
    return { answer: await session.transaction(record), isReplay: false };
  } catch (error) {
    const rival = isUniqueClash(error) && (await replay());
    if (rival) return rival;
    throw error;
  }
}
