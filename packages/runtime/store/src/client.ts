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

interface Body {
  data?: Data | null;
  errors?: {
    message: string;
    path?: unknown[];
    extensions?: { code?: string; validationErrors?: unknown };
  }[];
}

export const TIMEOUT_MS = 30_000;

const NEEDS_LOGIN =
  /^(UNAUTHENTICATED|invalid-jwt|jwt-.*|invalid-headers|access-denied)$/;
const SERVERS_FAULT = /^(INTERNAL_SERVER_ERROR|unexpected|postgres-error)$/;

function failureOf(status: number, body: Body | undefined): Failure {
  const [error] = Array.isArray(body?.errors) ? body.errors : [];
  const { code = "REJECTED", validationErrors } = error?.extensions ?? {};
  if (status === 401 || NEEDS_LOGIN.test(code)) return new Failure("paused");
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
    return new Failure("offline");
  const kind =
    status === 500 || SERVERS_FAULT.test(code) ? "failed" : "refused";
  return new Failure(kind, {
    code,
    message: error.message,
    ...(validationErrors ? { validationErrors } : {}),
  });
}

/** Gives the value of the request's `result`, or throws a `Failure`. */
export type Send = (
  query: string,
  variables?: Data,
  idempotencyKey?: string,
) => Promise<unknown>;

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
    let [status, body] = [0, undefined as Body | undefined];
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
      ({ status } = response);
      body = (await response.json()) as Body;
    }
    // The status tells the rest.
    await abortable(request(), signal).catch(() => {});
    const result = body?.data?.result;
    if (result !== undefined && !body!.errors?.length) return result;
    // A mutation has been applied if only the fields of its answer failed.
    if (
      idempotencyKey &&
      body?.errors?.length &&
      body.errors.every(({ path = [] }) => path.length > 1)
    )
      return result ?? true;
    throw failureOf(status, body);
  };
}
