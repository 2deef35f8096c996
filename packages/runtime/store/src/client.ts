import type { Rejection } from "./layout";
import type { Data, StoreOptions } from "./model";

/** Only `refused` says that the request would fail again. */
export class Failure {
  constructor(
    readonly kind: "offline" | "paused" | "failed" | "refused",
    readonly rejection: Rejection = {
      code: "OFFLINE",
      message:
        "The server did not answer. A write may have been applied all the same.",
    },
  ) {}
}

export interface ServerError {
  message: string;
  path?: unknown[];
  extensions?: { code?: string; path?: string; validationErrors?: unknown };
}

/** What came back for a request. Its status is 0 if nothing did. */
export interface Reply {
  status: number;
  data?: Data | null;
  errors: ServerError[];
}

export const TIMEOUT_MS = 30_000;

// Each of these is matched against an error's code and message. The codes in lower case are Hasura's, which come with status 200.
const NEEDS_LOGIN =
  /^(UNAUTHENTICATED |invalid-jwt|jwt-|invalid-headers|access-denied|validation-failed .*(no mutations exist|'mutation_root'))/;
const PASSES =
  /^(UNAVAILABLE |(rate|tenant)-limit-exceeded|postgres-max-connections|postgres-error connection)/;
const SERVERS_FAULT =
  /^(INTERNAL_SERVER_ERROR|unexpected|postgres-error|time-limit-exceeded) /;

export function failureOf({ status, errors: [error] }: Reply): Failure {
  const { code = "REJECTED", validationErrors } = error?.extensions ?? {};
  const text = `${code} ${error?.message}`;
  const rejection = error && {
    code,
    message: error.message,
    ...(validationErrors ? { validationErrors } : {}),
  };
  if (status === 401 || NEEDS_LOGIN.test(text))
    return new Failure("paused", rejection);
  if (status === 413)
    return new Failure("refused", {
      code: "LIMIT_EXCEEDED",
      message: "The request is too large.",
    });
  // What is no GraphQL comes from a proxy or a captive portal, and says nothing of the request.
  if (
    !error ||
    PASSES.test(text) ||
    status > 500 ||
    [403, 404, 408, 429].includes(status)
  )
    return new Failure("offline", error && { ...rejection!, code: "OFFLINE" });
  return new Failure(
    status === 500 || SERVERS_FAULT.test(text) ? "failed" : "refused",
    rejection,
  );
}

const digitsOf = (number: string): string =>
  number.replace(/e.*|\./g, "").replace(/^0+|0+$/g, "");

/** Finds a number in JSON that JavaScript would round. A rounded key would name another row. */
function hasInexactNumber(json: string): boolean {
  for (const [, number] of json.matchAll(
    /"[^"\\]*(?:\\.[^"\\]*)*"|([\d.]{16,}(?:e[-+]?\d+)?)/gi,
  ))
    if (number && digitsOf(number) !== digitsOf(`${Number(number)}`))
      return true;
  return false;
}

/** Its path says that only fields of the answer have failed, so a write still counts as applied. */
const INEXACT: ServerError = {
  path: ["result", 0],
  extensions: { code: "INEXACT_NUMBER" },
  message:
    "The answer has a number that JavaScript would round. On Hasura, set HASURA_GRAPHQL_STRINGIFY_NUMERIC_TYPES.",
};

export type Send = (
  query: string,
  variables?: Data,
  idempotencyKey?: string,
) => Promise<Reply>;

/** Fails as if the server were not reached once the signal is given, whether or not the work heeds it. */
export const abortable = <Result>(
  work: Promise<Result>,
  signal: AbortSignal,
): Promise<Result> =>
  new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(new Failure("offline")));
    work.then(resolve, reject);
  });

export function sender(options: StoreOptions): Send {
  const { url, headers } = options;
  return async (query, variables, idempotencyKey) => {
    const reply: Reply = { status: 0, errors: [] };
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    async function request(): Promise<void> {
      const sent = new Headers(
        typeof headers === "function" ? await headers() : headers,
      );
      sent.set("content-type", "application/json");
      if (idempotencyKey) sent.set("idempotency-key", idempotencyKey);
      const response = await (options.fetch ?? fetch)(url, {
        method: "POST",
        headers: Object.fromEntries(sent),
        body: JSON.stringify({ query, variables }),
        signal,
      });
      reply.status = response.status;
      const text = await response.text();
      const { data, errors } = JSON.parse(text) as Reply;
      if (data && hasInexactNumber(text)) reply.errors = [INEXACT];
      else Object.assign(reply, { data }, Array.isArray(errors) && { errors });
    }
    // The status tells the rest.
    await abortable(request(), signal).catch(() => {});
    return reply;
  };
}
