import { explained } from "../../engine/databaseErrors";
import {
  CrudError,
  failureAskedBy,
  isCrudError,
  type CrudErrorCode,
  type EntityErrorResults,
} from "../../engine/errors";
import type { ContextWithState } from "../context";
import type { Settings } from "../settings";

// Not the error itself, whose properties hold the values of a failed query.
const print = (error: unknown): void =>
  console.error(error instanceof Error ? error.stack : error);

/** Gives what the client may know of an error, and tells `onError` of one that is the server's fault. */
export async function failureOf(
  ctx: ContextWithState,
  { onError = print }: Settings,
  error: unknown,
): Promise<CrudError> {
  const failure = isCrudError(error)
    ? error
    : (failureAskedBy(error) ??
      explained(error) ??
      new CrudError("internal", "The server failed to answer."));
  if (failure.status >= 500 && !reported.has(failure)) {
    if (failure !== error) reported.add(failure);
    const cause =
      failure.status === 503 ? ((error as Error).cause ?? error) : error;
    await (async () => onError(cause, ctx))().catch(print);
  }
  return failure;
}

/** These failures were made here, and may come back once hand-written code has passed them on. */
const reported = new WeakSet<CrudError>();

export interface FailureContext {
  error: string;
  code: CrudErrorCode;
  validationErrors?: EntityErrorResults;
}

/** Sets the status for an error, and gives the context for its response. */
export async function fail(
  ctx: ContextWithState,
  settings: Settings,
  error: unknown,
): Promise<FailureContext> {
  const { status, message, code, validationErrors } = await failureOf(
    ctx,
    settings,
    error,
  );
  ctx.status = status;
  if (status === 503) ctx.responseHeaders.set("Retry-After", "1");
  return {
    error: message,
    code,
    ...(validationErrors && { validationErrors }),
  };
}
