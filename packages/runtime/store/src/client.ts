import type { Rejection } from "./layout";
import type { Data, Integration, StoreOptions } from "./model";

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
  /** The field that the user may not read, if the error says so in another way than by its path. */
  forbidden?: string;
}

/** What came back for a request. Its status is 0 if nothing did. */
export interface Reply {
  status: number;
  text?: string;
  data?: Data | null;
  errors: ServerError[];
}

/** An integration whose server needs its replies translated. */
export type Translating = Integration & { translate?(reply: Reply): Reply };

export const TIMEOUT_MS = 30_000;

// The codes in lower case are Hasura's, and count under an integration of one's own too.
const NEEDS_LOGIN =
  /^(UNAUTHENTICATED|invalid-jwt|jwt-.*|invalid-headers|access-denied)$/;
const SERVERS_FAULT = /^(INTERNAL_SERVER_ERROR|unexpected|postgres-error)$/;

export function failureOf({ status, errors: [error] }: Reply): Failure {
  const { code = "REJECTED", validationErrors } = error?.extensions ?? {};
  const rejection = error && {
    code,
    message: error.message,
    ...(validationErrors ? { validationErrors } : {}),
  };
  if (status === 401 || NEEDS_LOGIN.test(code))
    return new Failure("paused", rejection);
  if (status === 413)
    return new Failure("refused", {
      code: "LIMIT_EXCEEDED",
      message: "The request is too large.",
    });
  // What is no GraphQL comes from a proxy or a captive portal, and says nothing of the request.
  if (
    !error ||
    code === "UNAVAILABLE" ||
    status > 500 ||
    [403, 404, 408, 429].includes(status)
  )
    return new Failure("offline", error && { ...rejection!, code: "OFFLINE" });
  return new Failure(
    status === 500 || SERVERS_FAULT.test(code) ? "failed" : "refused",
    rejection,
  );
}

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
      reply.text = await response.text();
      const { data, errors } = JSON.parse(reply.text) as Reply;
      reply.data = data;
      if (Array.isArray(errors)) reply.errors = errors;
    }
    // The status tells the rest.
    await abortable(request(), signal).catch(() => {});
    return reply;
  };
}
