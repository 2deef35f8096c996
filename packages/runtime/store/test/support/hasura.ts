import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { create, hasura } from "@schemawright/store";
import { buildSchema, introspectionFromSchema } from "graphql";
import { onTestFinished } from "vitest";
import { hasuraStandIn } from "../../../../dev/support/hasuraStandIn";
import { fixture } from "../../../../dev/support/project";

export const SNAKE_CASE = readFileSync(fixture("api/hasura.graphql"), "utf8");

/** The same schema under the convention `graphql-default`. */
export const CAMEL_CASE = SNAKE_CASE.replace("asc desc", "ASC DESC")
  .replace(/(?<=[a-z])_(?!root)(.)/gi, (_, next) => next.toUpperCase())
  .replace(/\bnotes(?!\w*\()/g, "Notes");

/** A server of notes, whose `fetch` may be replaced, and `open` for a new device. */
export function hasuraWith(sdl, rows = [], options = {}) {
  const schema = buildSchema(sdl);
  const time = /updated_?at/i.exec(sdl)[0];
  const as = (role) =>
    hasuraStandIn(
      buildSchema(role),
      "notes",
      rows,
      { color: null },
      {
        trigger: () => ({
          [time]: new Date().toISOString().replace("Z", "+00:00"),
        }),
        ...options,
      },
    );
  const server = { rows, time, as, fetch: as(sdl), sent: [] };
  server.open = async (model = {}, more = {}) => {
    const store = await create([{ name: "notes", ...model }], {
      url: "http://127.0.0.1/",
      name: randomUUID(),
      integration: hasura,
      schema: { types: introspectionFromSchema(schema).__schema.types },
      fetch(url, init) {
        server.sent.push(JSON.parse(init.body));
        return server.fetch(url, init);
      },
      ...more,
    });
    onTestFinished(() => store.close());
    return store;
  };
  return server;
}
