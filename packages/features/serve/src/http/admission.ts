// Any page in the developer's browser can send requests to loopback, and can point a name of its own at it.
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import type { ServeFlags } from "../flags";
import { Refusal } from "./reply";

const LOOPBACK = /^((.+\.)?localhost|127\.0\.0\.1|::1)$/;
const EVERY_ADDRESS = ["0.0.0.0", "::"];

function checkHost(header: string | undefined, names: readonly string[]): void {
  const [, plain, bracketed] =
    /^(?:([\w.-]+)|\[([\da-f:.]+)\])(?::\d+)?$/.exec(
      header?.toLowerCase() ?? "",
    ) ?? [];
  const name = plain ?? bracketed ?? "";
  const isKnown =
    LOOPBACK.test(name) ||
    names.some(
      (each) =>
        each.toLowerCase() === name ||
        (EVERY_ADDRESS.includes(each) && isIP(name) > 0),
    );
  if (!isKnown)
    throw new Refusal(
      403,
      "forbidden",
      "This server does not answer to that Host. Add the name to --host.",
    );
}

/** Throws for a foreign `Host` or `Origin`. Gives the CORS headers of the response. */
export function admit(
  { headers }: IncomingMessage,
  { host = [], cors = [] }: ServeFlags,
): Record<string, string> {
  checkHost(headers.host, host);
  const { origin } = headers;
  const vary: Record<string, string> =
    cors.length > 0 ? { vary: "Origin" } : {};
  if (
    origin === undefined ||
    origin.replace(/^https?:\/\//, "") === headers.host
  )
    return vary;
  if (!cors.includes(origin) && !cors.includes("*"))
    throw new Refusal(
      403,
      "forbidden",
      "This server does not answer pages of that Origin. Add it to --cors.",
    );
  return {
    ...vary,
    "access-control-allow-origin": origin,
    "access-control-allow-methods": "GET, HEAD, POST, PUT, PATCH, DELETE",
    "access-control-allow-headers":
      headers["access-control-request-headers"] ?? "",
    "access-control-expose-headers": "ETag, Idempotent-Replayed, Retry-After",
    ...(cors.includes(origin) && {
      "access-control-allow-credentials": "true",
    }),
  };
}
