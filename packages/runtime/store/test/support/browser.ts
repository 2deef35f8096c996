import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { create } from "@schemawright/store";
import {
  afterAll,
  beforeAll,
  beforeEach,
  expect,
  onTestFinished,
} from "vitest";
import { Project } from "../../../../dev/support/project";
import { startServe } from "../../../../dev/support/runningServer";

export const SCHEMA = `
  type Author @crud { id: ID! name: String! @length(min: 1) email: String @unique born: DateTime books: [Book!]! }
  type Book @crud {
    id: Int! @PrimaryGeneratedColumn
    title: String! @length(min: 1, max: 60)
    pages: Int
    version: Int! @VersionColumn
    author: Author @ManyToOne(onDelete: "SET NULL")
  }`;

/** A `fetch` whose `mode` says what becomes of requests. It may be a function of the request. */
export function network() {
  const net = {
    mode: "up",
    sent: [],
    async fetch(url, init) {
      const body = JSON.parse(init.body);
      const mode =
        typeof net.mode === "function" ? await net.mode(body, init) : net.mode;
      if (mode === "down") throw new TypeError("fetch failed");
      if (mode instanceof Response) return mode.clone();
      net.sent.push(body);
      const response = await fetch(url, init);
      if (mode === "losing")
        throw (await response.text(), new TypeError("fetch failed"));
      return response;
    },
  };
  return net;
}

/** The server's answer to a call. */
export const done = async (call) => (await call).server;

/** Waits for a call that the server may refuse. */
export const refused = (call) => done(call).catch(() => {});

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** Brings a network back, and lets a store send all that it has. */
export async function goOnline(net, { outbox }) {
  net.mode = "up";
  // An attempt that is under way may still fail.
  await outbox.resume();
  await outbox.resume();
}

/** A real server that is emptied before each test, and `open` for a tab on a database of that test's own. */
export function withServer() {
  const world = {};
  let project;
  beforeAll(async () => {
    project = new Project({ "s.graphql": SCHEMA });
    world.api = await startServe(project, "s.graphql", "--limit", "pageSize=7");
  });
  afterAll(async () => (await world.api.stop(), project.remove()));

  world.all = async (field, selection) => {
    const rows = [];
    for (
      let page;
      (page = (
        await world.api.data(
          `{ ${field}(skip: ${rows.length}) { ${selection} } }`,
        )
      )[field]).length > 0;
    )
      rows.push(...page);
    return rows;
  };
  world.reset = async () => {
    Object.assign(world, { name: randomUUID(), net: network() });
    for (const type of ["Book", "Author"])
      for (const { id } of await world.all(`${type.toLowerCase()}s`, "id"))
        await world.api.data(
          `mutation { delete${type}(id: ${JSON.stringify(id)}) }`,
        );
  };
  beforeEach(world.reset);
  world.open = async (
    models = [{ name: "author" }, { name: "book", canSubscribe: true }],
    options = {},
  ) => {
    const store = await create(models, {
      url: `${world.api.url}/graphql`,
      name: world.name,
      fetch: world.net.fetch,
      ...options,
    });
    onTestFinished(() => store.close());
    return store;
  };
  /** Opens a store that has one book. */
  world.withBook = async (options) => {
    const store = await world.open(undefined, options);
    const row = await done(store.book.insert({ title: "A", pages: 1 }));
    const settle = () => goOnline(world.net, store);
    return { ...store, row, id: row.id, settle };
  };
  return world;
}
