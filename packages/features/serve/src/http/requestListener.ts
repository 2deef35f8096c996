import { isUtf8 } from "node:buffer";
import type { IncomingMessage, RequestListener } from "node:http";
import { finished } from "node:stream/promises";
import { readAtMost, SchemawrightError } from "@schemawright/diagnostics";
import type { Application } from "../application/makeApplication";
import type { ServeFlags } from "../flags";
import { SERVER_LIMITS } from "../limits";
import { admit } from "./admission";
import { docsReply, isDocs } from "./docs";
import { PAGE } from "./page";
import { json, Refusal, type Reply } from "./reply";

/** Runs `work` on the application that is current, which stays usable until it ends. */
type WithApplication = (
  work: (application: Application) => Promise<Reply>,
) => Promise<Reply>;

async function bodyOf(
  request: IncomingMessage,
  limit: number,
): Promise<Buffer> {
  const body = await readAtMost(
    limit,
    request.iterator({ destroyOnReturn: false }),
  );
  if (body) return body;
  // The rest is read and dropped, since a client that is still sending would not see the answer.
  await finished(request.resume());
  throw new Refusal(
    413,
    "limit-exceeded",
    `A body has at most ${limit} bytes (--limit bodyBytes).`,
  );
}

async function restReply(
  { rest }: Application,
  { url, method, headers, socket }: IncomingMessage,
  body: Buffer,
): Promise<Reply> {
  if (method === "TRACE")
    throw new Refusal(405, "invalid-input", "No route takes TRACE.");
  const left = new AbortController();
  const abort = () => left.abort();
  socket.once("close", abort);
  const response = await rest(
    new Request(`http://localhost${url}`, {
      method,
      signal: left.signal,
      headers: headers as Record<string, string>,
      body:
        method === "GET" || method === "HEAD"
          ? undefined
          : new Uint8Array(body),
    }),
  ).finally(() => socket.off("close", abort));
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: new Uint8Array(await response.arrayBuffer()),
  };
}

export function requestListener(
  flags: ServeFlags,
  withApplication: WithApplication,
): RequestListener {
  async function route(request: IncomingMessage, path: string): Promise<Reply> {
    if (request.method === "OPTIONS") return { status: 204 };
    const body = await bodyOf(
      request,
      flags.limit?.bodyBytes ?? SERVER_LIMITS.bodyBytes,
    );
    if (path.startsWith("/api/"))
      return withApplication((application) =>
        restReply(application, request, body),
      );
    if (path === "/graphql") {
      if (!isUtf8(body))
        throw new Refusal(400, "invalid-input", "The body is not valid UTF-8.");
      return withApplication(({ graphql }) =>
        graphql(request, body.toString()),
      );
    }
    const isRead = request.method === "GET" || request.method === "HEAD";
    if (isRead && path === "/") return PAGE;
    if (isRead && path === "/openapi.json")
      return withApplication(async ({ openApi }) => json(200, openApi()));
    if (isRead && isDocs(path))
      return withApplication(async ({ site }) =>
        docsReply(await site(), request.url!),
      );
    throw new Refusal(
      404,
      "not-found",
      "There is no such route. Try /, /docs, /graphql, /openapi.json or /api/….",
    );
  }

  return async (request, response) => {
    const path = request.url!.split("?")[0]!.replace(/(?<=.)\/$/, "");
    let cors = {};
    const reply = await (async () => (
      (cors = admit(request, flags)),
      route(request, path)
    ))().catch((error: unknown) => {
      if (error instanceof Refusal) return error.replyAt(path);
      if (error instanceof SchemawrightError)
        return new Refusal(
          503,
          "unavailable",
          error.diagnostics[0]!.message,
        ).replyAt(path);
      if (!request.errored)
        console.error(error instanceof Error ? error.stack : error);
      return new Refusal(
        500,
        "internal",
        "The server failed to answer.",
      ).replyAt(path);
    });
    response
      .writeHead(reply.status, {
        "x-content-type-options": "nosniff",
        ...cors,
        ...reply.headers,
      })
      .end(reply.body);
  };
}
