import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { bodyParser } from "@koa/bodyparser";
import {
  makeExpressEntityRouters,
  makeFetchHandler,
  makeKoaEntityRouters,
} from "@schemawright/crud";
import express from "express";
import Koa from "koa";

const LISTENERS = {
  async koa(args) {
    const made = await makeKoaEntityRouters(args);
    const app = new Koa().use(bodyParser());
    for (const { instance } of made) app.use(instance.routes());
    return { made, listener: app.callback() };
  },
  async express(args) {
    const made = await makeExpressEntityRouters(args);
    const app = express().use(express.json(), express.urlencoded());
    for (const { instance } of made) app.use(instance);
    return { made, listener: app };
  },
  async fetch(args) {
    const made = await makeFetchHandler(args);
    const listener = async (req, res) => {
      const { method, headers } = req;
      const body = /GET|HEAD/.test(method) ? undefined : Readable.toWeb(req);
      const response = await made(
        new Request(`http://localhost${req.url}`, {
          method,
          headers,
          body,
          duplex: "half",
        }),
      );
      res
        .writeHead(response.status, [...response.headers])
        .end(await response.text());
    };
    return { made, listener };
  },
};

export const SERVERS = Object.keys(LISTENERS);

/** Listens on loopback. Each verb gives `{ status, body, headers }`; `as(user)` sends that as `x-user`. */
export async function serve(kind, args) {
  const { made, listener } = await LISTENERS[kind](args);
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const exchanges = [];
  const clientWith = (headers) => {
    const send = (method) => async (path, body) => {
      const response = await fetch(url + path, {
        method,
        headers: {
          ...(body !== undefined && { "content-type": "application/json" }),
          ...headers,
        },
        body: typeof body === "string" ? body : JSON.stringify(body),
      });
      const text = await response.text();
      const isJson =
        text && response.headers.get("content-type")?.includes("json");
      const result = {
        status: response.status,
        body: isJson ? JSON.parse(text) : text,
        headers: response.headers,
      };
      exchanges.push({ method, path, sent: body, ...result });
      return result;
    };
    return {
      ...Object.fromEntries(
        ["get", "post", "put", "patch", "delete", "head"].map((verb) => [
          verb,
          send(verb.toUpperCase()),
        ]),
      ),
      with: (more) => clientWith({ ...headers, ...more }),
      as: (user) => clientWith({ ...headers, "x-user": String(user) }),
    };
  };
  const close = () =>
    new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { ...clientWith({}), made, url, exchanges, close };
}

/** A middleware or handler for any of the servers. `step` gets `{ headers, state }`, and may give `[status, body]`. */
export const anywhere = (step) => async (first, second, third) => {
  const isExpress = typeof third === "function";
  const state = isExpress ? second.locals : first.state;
  const [status, body] = (await step({ headers: first.headers, state })) ?? [];
  if (!status) return isExpress ? third() : second();
  if (isExpress) return second.status(status).json(body);
  Object.assign(first, {
    status,
    [first.responseHeaders ? "responseBody" : "body"]: body,
  });
};

export const logIn = anywhere(({ headers, state }) => {
  if (headers["x-user"]) state.user = { id: Number(headers["x-user"]) };
});
