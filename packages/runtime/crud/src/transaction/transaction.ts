import type { ObjectLiteral } from "typeorm";
import {
  applyOnce,
  keepsRecords,
  type Attempt,
} from "../engine/write/idempotency";
import { Session } from "../engine/session";
import { contextFrom, requestIn } from "../graphql/requestContext";
import { attemptOf } from "../rest/answer/attempt";
import { failureOf } from "../rest/answer/failure";
import type { ContextWithState } from "../rest/context";
import { exposuresOn, type Exposures } from "../rest/exposure/exposures";
import { Db } from "./db";
import { inSavepoint, Steps } from "./steps";
import { answerIn, storedForm } from "./storedAnswer";
import type { Transaction, TransactionOptions } from "./types";

/** How many transactions each request has begun. */
const begun = new WeakMap<object, number>();

/** The body, wherever the usual servers leave it once it is parsed. */
function bodyIn(context: ObjectLiteral, ctx: ContextWithState): unknown {
  return [
    ctx.requestBody,
    context.params?.query && context.params,
    Object(ctx.req).body,
    (context.ctx ?? context).request?.body,
  ].find(
    (each) => each != null && typeof each !== "function" && !each.getReader,
  );
}

function attemptFor(
  context: ObjectLiteral,
  ctx: ContextWithState,
  exposures: Exposures,
  options: TransactionOptions,
): Attempt | undefined {
  const request = requestIn(context);
  if (
    !request ||
    options.idempotency === false ||
    !keepsRecords(exposures.database)
  )
    return undefined;
  const body = options.request ?? bodyIn(context, ctx);
  const attempt = attemptOf(ctx, exposures.general, [
    ctx.method,
    Object(ctx.req).originalUrl ?? ctx.req?.url ?? ctx.request?.url ?? ctx.path,
    body,
  ]);
  if (!attempt) return undefined;
  const { "content-length": length, "transfer-encoding": encoding } =
    ctx.headers;
  const hasBody = Number(length) > 0 || encoding || ctx.request?.body;
  // Another request with the same key would get this one's answer, and its own write would be lost.
  if (body === undefined && hasBody)
    throw new Error(
      "The request has an Idempotency-Key, but its body is not in the context. Put graphql-http's params there, or give transaction the option { request: args }.",
    );
  const count = begun.get(request) ?? 0;
  begun.set(request, count + 1);
  return { ...attempt, part: `transaction ${count}` };
}

/**
 * Runs reads and writes that commit together, under the scopes, rules and validation of a request's caller.
 * `context` is a resolver's context, the `ctx` of a route or a hook, or Express's `req`.
 */
export async function transaction<Result>(
  context: unknown,
  work: (db: Transaction) => Result | Promise<Result>,
  options: TransactionOptions = {},
): Promise<Result> {
  const exposures = exposuresOn(options.connection);
  const { database, general } = exposures;
  const given: ObjectLiteral = Object(context);
  const ctx: ContextWithState =
    given.state?.requestContext?.ctx ??
    given.res?.locals?.requestContext?.ctx ??
    contextFrom(given);
  const session = new Session(database, {
    ...exposures.rulesFor(ctx, general.limits),
    canCreateThrough: () => true,
    // Without the response, a client that has left looks like one that was answered before this work began.
    ...(ctx.req && !ctx.res && { hasLeft: undefined }),
  });
  const steps = new Steps();
  const told = (error: unknown) => failureOf(ctx, general, error);
  let result: Result;
  /** What the callback has thrown, which is the application's to answer. */
  let own: unknown;

  async function run(): Promise<void> {
    const db = new Db(session, { exposures, steps, failureOf: told });
    try {
      result = await database.holding(steps, async () => work(db));
    } catch (error) {
      own = error;
      await steps.close().catch(() => {});
      throw error;
    }
    await steps.close();
  }

  try {
    const attempt = attemptFor(given, ctx, exposures, options);
    const { answer, isReplay } = await applyOnce(
      session,
      attempt && { ...attempt, hasWritten: () => steps.hasWritten },
      async () => {
        // After an error that the code has caught, PostgreSQL would take the commit for a rollback, and say nothing. The savepoint's end fails.
        await inSavepoint(session, "schemawright_transaction", run);
        return attempt && steps.hasWritten ? storedForm(session, result) : "";
      },
      // The calls from one place in the code are likely to wait for the same rows.
      String(work),
    );
    return isReplay ? (answerIn(session, answer) as Result) : result!;
  } catch (error) {
    // An error of the driver has SQL and values in its message.
    const isOwn = error === own && Object(error).name !== "QueryFailedError";
    throw isOwn ? error : await told(error);
  }
}
