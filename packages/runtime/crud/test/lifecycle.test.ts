import { CrudError, getRequestContext } from "@schemawright/crud";
import { expect, test } from "vitest";
import { blog } from "./support/blog";
import { anywhere } from "./support/servers";
import { idsOf, onEverything, statusOf } from "./support/suite";

const STEPS = [
  "Handle",
  "Clean",
  "Validate",
  "Persist",
  "Read",
  "Remove",
  "Respond",
];

onEverything(blog, (world) => {
  test("hooks are awaited in order, and can find their request while it lasts", async () => {
    const [calls, ids] = [[], new Set()];
    const note = (name) => async (args) => {
      await new Promise(setImmediate);
      const ctx = args.requestId
        ? getRequestContext(args.requestId)
        : (args.ctx ?? args);
      ids.add(ctx.state.requestContext.requestId);
      calls.push(name);
    };
    const hooks = Object.fromEntries(
      STEPS.flatMap((step) => [
        [`before${step}`, note(`<${step}`)],
        [`after${step}`, note(">")],
      ]),
    );
    const api = await world.start({ hooks });
    const around = async (request) => (await request, calls.splice(0).join(""));
    expect(await around(api.post("/users", { name: "new" }))).toBe(
      "<Handle<Clean><Validate><Persist><Read><Respond>>",
    );
    expect(await around(api.get("/users"))).toBe("<Handle<Read><Respond>>");
    expect(await around(api.delete("/users/3"))).toBe(
      "<Handle<Remove><Respond>>",
    );
    expect(await around(api.get("/users/9"))).toBe("<Handle<Read<Respond>>");
    await expect
      .poll(() => [...ids].map(getRequestContext))
      .toEqual(Array(4).fill(undefined));
  });

  test("what hooks edit takes effect", async () => {
    const api = await world.start({
      hooks: {
        afterClean: ({ result }) => (result.email = "set@example.com"),
        afterValidate: ({ ref }) => (ref.errors = {}),
        beforePersist: ({ item }) => (item.role = "guest"),
        beforeRead: ({ options }) =>
          options.operation === "list" &&
          options.qb.andWhere("user.id > :id", { id: 1 }),
        afterRead: ({ ref }) =>
          ref.results && (ref.results = [ref.results[0].toReversed(), 42]),
        beforeRespond: ({ ctx, response }) =>
          Object.assign(response, { seen: ctx.state.requestContext.entityId }),
      },
    });
    const { body } = await api.get("/users");
    expect([
      body.items.map(({ id }) => id),
      body["@context"].totalItems,
    ]).toEqual([[3, 2], 42]);
    expect((await api.put("/users/2", { name: "x" })).body).toMatchObject({
      name: "x",
      email: "set@example.com",
      role: "guest",
      seen: 2,
    });
    expect(await statusOf(api.put("/users/2", { name: {} }))).toBe(400);
  });

  test("an error in a hook undoes the write, and only a 4xx error tells its message", async () => {
    const before = await world.dump();
    const errors = [
      new Error("SELECT secret"),
      Object.assign(new Error("Pay first."), { status: 402 }),
      new CrudError("conflict", "Taken."),
    ];
    const thrown = [...errors];
    const afterPersist = async ({ manager }) => {
      await manager.insert("Tag", { label: "audit" });
      throw thrown.shift();
    };
    const api = await world.start({ hooks: { afterPersist } });
    for (const expected of [
      [500, "The server failed to answer."],
      [402, "Pay first."],
      [409, "Taken."],
    ]) {
      const { status, body } = await api.post("/users", { name: "new" });
      expect([status, body["@context"].error]).toEqual(expected);
    }
    expect([await world.dump(), world.errors.splice(0)]).toEqual([
      before,
      [errors[0]],
    ]);
  });

  test("more writes than connections go through, though a hook needs a connection of its own", async () => {
    const api = await world.start({
      hooks: { beforePersist: () => world.source.query("SELECT 1") },
    });
    const writes = Array.from({ length: 30 }, (_, views) =>
      statusOf(api.put("/article/1", { views })),
    );
    expect(await Promise.all(writes)).toEqual(Array(30).fill(200));
  });

  test("middlewares run on every route", async () => {
    const seen = [];
    const api = await world.start({
      beforeCtxMiddlewares: [
        anywhere(({ state }) => void seen.push(state.requestContext)),
      ],
      afterCtxMiddlewares: [
        anywhere(({ state }) => [
          401,
          { refused: state.requestContext.operation },
        ]),
      ],
    });
    const routes = [api.made].flat().flatMap((each) => each.routes);
    for (const { path, methods, operation } of routes) {
      const { status, body } = await api[methods[0]](
        path.replace(/:\w+/g, "1"),
      );
      expect([status, body], path).toEqual([401, { refused: operation }]);
    }
    expect(seen).toEqual(Array(routes.length).fill(undefined));
    expect(
      routes
        .filter(({ path }) => path.startsWith("/users/:UserId"))
        .map(({ methods, path }) => `${methods} ${path.slice(14)}`),
    ).toEqual([
      "post /articles",
      "get /articles",
      "delete /articles/:id",
      "get /articles/tags",
      "get /articles/comments",
      "post /about",
      "get /about",
      "delete /about",
    ]);
  });

  test("a CrudError from a middleware is answered like any other", async () => {
    const refuse = () => {
      throw new CrudError("forbidden", "No.");
    };
    const { status, body } = await (
      await world.start({ beforeCtxMiddlewares: [refuse] })
    ).get("/users");
    expect([status, body["@context"]]).toEqual([
      403,
      { operation: "list", entity: "user", code: "forbidden", error: "No." },
    ]);
  });

  test("actions get the request's context, and their patterns are checked", async () => {
    expect((await world.api.as(2).get("/users/me")).body).toEqual({
      entity: "User",
      user: 2,
      operation: "me",
    });
    expect(await world.api.post("/poke/7")).toMatchObject({
      status: 202,
      body: { poked: 7 },
    });
    expect(await statusOf(world.api.post("/poke/x"))).toBe(404);
  });

  test("HEAD, another case and a last slash reach a route", async () => {
    expect(await world.api.head("/users/1")).toMatchObject({
      status: 200,
      body: "",
    });
    expect(await idsOf(world.api.get("/Users/1/Articles/"))).toEqual([1, 2]);
  });
});
