import {
  Access,
  DependsOn,
  EntityRoute,
  Groups,
  makeFetchHandler,
  makeOpenApi,
  OrderBy,
  Pagination,
  Search,
  SetByServer,
  Subresource,
} from "@schemawright/crud";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, onTestFinished, test, vi } from "vitest";
import { blog } from "./support/blog";
import { openSource } from "./support/database";
import { shapes } from "./support/shapes";
import { tenants } from "./support/tenants";

async function handlerFor(define, args = {}) {
  const { source } = await openSource("sqlite", "1.x", define);
  onTestFinished(() => source.destroy());
  return makeFetchHandler({ connection: source, ...args });
}

/** Notes with a `title`, a hidden `secret` and a `parent`, and whatever `more` declares. */
const notes = (more, config) => (orm) => {
  @EntityRoute({ operations: ["list", "create"] }, config)
  @orm.Entity("note")
  class Note {
    @Groups("all") @orm.PrimaryGeneratedColumn({ type: "int" }) id;
    @Groups("all") @orm.Column("varchar") title;
    @orm.Column("varchar", { nullable: true }) secret;
    @orm.ManyToOne(() => Note) parent;
    getTitle() {}
    shout() {}
  }
  const member = (name) => [
    Note.prototype,
    name,
    Object.getOwnPropertyDescriptor(Note.prototype, name),
  ];
  more?.(Note, member, orm);
  return { Note };
};

const send = async (handler, path, init) => {
  const response = await handler(new Request(`http://localhost${path}`, init));
  return {
    status: response.status,
    body: await response.json(),
    headers: response.headers,
  };
};
const posting = (body) => ({
  method: "POST",
  body,
  headers: { "content-type": "application/json" },
});

test.each([
  [/has no "scopes". It takes/, undefined, { scopes() {} }],
  [/hooks has no "beforeSave"/, undefined, { hooks: { beforeSave() {} } }],
  [/pageSize must be a whole number/, undefined, { limits: { pageSize: 0 } }],
  [/Middlewares must be an array/, undefined, { beforeCtxMiddlewares() {} }],
  [/needs a @DeleteDateColumn/, undefined, { allowSoftDelete: true }],
  [
    /GET \/note is both note_list and/,
    undefined,
    { actions: [{ verb: "get", path: "/note", handler() {} }] },
  ],
  [/needs a handler/, undefined, { actions: [{ verb: "get", path: "/x" }] }],
  [
    /no operation "read"/,
    (Note) => EntityRoute({ operations: ["read"] })(Note),
  ],
  [/@Search names "titel"/, (Note) => Search(["titel"])(Note)],
  [/no strategy "near"/, (Note) => Search([["title", "near"]])(Note)],
  [/"up" is no direction/, (_, member) => OrderBy("up")(...member("title"))],
  [
    /Note.shout: the name of a computed method/,
    (_, member) => Groups("all")(...member("shout")),
  ],
  [
    /"title" is already a key/,
    (_, member) => Groups("all")(...member("getTitle")),
  ],
  [/@Groups takes a list/, (_, member) => Groups("list")(...member("secret"))],
  [
    /@DependsOn names "parent.titel"/,
    (_, member) => DependsOn(["parent.titel"])(...member("shout")),
  ],
  [
    /needs an inverse side/,
    (Note, member) => Subresource(() => Note)(...member("parent")),
  ],
])("start-up fails with %s", async (message, more, config) => {
  await expect(handlerFor(notes(more, config))).rejects.toThrow(message);
});

test("a path that is listed but not shown gets a warning, and tells nothing", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const handler = await handlerFor(notes((Note) => Search(["secret"])(Note)));
  await send(handler, "/note", posting('{"title":"a"}'));
  expect((await send(handler, "/note?secret=x")).body.items).toHaveLength(1);
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    expect.stringContaining('"secret", which lists do not show'),
  ]);
});

test("listed orders apply by themselves, and the default order follows", async () => {
  const titles = async (options, query = "") => {
    const handler = await handlerFor(
      notes((Note, member) => {
        OrderBy("desc")(...member("title"));
        Pagination(["title"], options)(Note);
      }),
    );
    for (const title of ["a", "b", "a"])
      await send(handler, "/note", posting(JSON.stringify({ title })));
    return (await send(handler, `/note${query}`)).body.items.map(
      ({ id }) => id,
    );
  };
  expect(
    await titles({ autoApplyOrderBys: true, defaultOrderDirection: "desc" }),
  ).toEqual([2, 3, 1]);
  expect(
    await titles({ autoApplyOrderBys: true }, "?orderBy=title:asc"),
  ).toEqual([1, 3, 2]);
  expect(await titles({ defaultOrderBys: ["title", "id:desc"] })).toEqual([
    3, 1, 2,
  ]);
});

test("a scope reads TypeORM's operators, and is never opened by a missing value", async () => {
  let [where, orm] = [];
  const define = notes((_, __, given) => (orm = given), {
    scope: ({ operation }) => (operation === "list" ? where : {}),
  });
  const handler = await handlerFor(define, { options: { onError() {} } });
  for (const title of ["a", "b", "C"])
    await send(handler, "/note", posting(JSON.stringify({ title })));
  const {
    And,
    Between,
    ILike,
    In,
    IsNull,
    LessThan,
    Like,
    MoreThan,
    Not,
    Or,
    Raw,
  } = orm;
  const cases = [
    [{ id: Not(In([1, 2])) }, [3]],
    [{ id: In([]) }, []],
    [[], []],
    [{ id: Between(2, 3), title: Like("b%") }, [2]],
    [{ title: ILike("c") }, [3]],
    [{ id: And(MoreThan(1), LessThan(3)) }, [2]],
    [{ id: Or(LessThan(2), MoreThan(2)) }, [1, 3]],
    [{ secret: Not(IsNull()) }, []],
    [{ parent: IsNull(), id: 1 }, [1]],
    [{ parent: { id: IsNull() }, id: 1 }, [1]],
    [{ parent: { title: "a" } }, []],
    [
      {
        title: Raw(
          (column) => `${column} IN (:...titles) OR ${column} = :one`,
          { titles: ["a", "'"], one: "C" },
        ),
        id: Not(1),
      },
      [3],
    ],
    [{ secret: undefined }, 500],
    [{ secret: null }, 500],
    [{ parent: { id: undefined } }, 500],
    [{ id: Not(undefined) }, 500],
    [{ titel: "a" }, 500],
    [null, 403],
    [false, 403],
  ];
  for (const [given, expected] of cases) {
    where = given;
    const { status, body } = await send(handler, "/note");
    expect(
      body.items?.map(({ id }) => id) ?? status,
      JSON.stringify(given),
    ).toEqual(expected);
  }
});

test("the fetch handler has a base path, a limit on bodies, and middlewares that can answer", async () => {
  const guard = (ctx, next) => {
    ctx.responseHeaders.set("x-seen", "1");
    return ctx.query.away ? Response.json("away", { status: 418 }) : next();
  };
  const handler = await handlerFor(notes(), {
    basePath: "/api",
    maxBodyBytes: 20,
    options: { beforeCtxMiddlewares: [guard] },
  });
  const status = async (...args) => (await send(handler, ...args)).status;
  expect([
    await status("/api/note"),
    await status("/note"),
    await status("/api/note", { method: "DELETE" }),
  ]).toEqual([200, 404, 405]);
  expect([
    await status("/api/note", posting("{")),
    await status(
      "/api/note",
      posting(JSON.stringify({ title: "a".repeat(20) })),
    ),
  ]).toEqual([400, 413]);
  const away = await send(handler, "/api/note?away=1");
  expect([away.status, away.body, away.headers.get("x-seen")]).toEqual([
    418,
    "away",
    "1",
  ]);
});

test.each([blog, tenants, shapes])(
  "the OpenAPI document is valid 3.1, and has every route",
  async ({ define }) => {
    const handler = await handlerFor(define);
    const document = makeOpenApi();
    const validator = new Validator();
    expect([await validator.validate(document), validator.version]).toEqual([
      { valid: true },
      "3.1",
    ]);
    const ids = Object.values(document.paths).flatMap((item) =>
      Object.values(item).map(({ operationId }) => operationId),
    );
    expect(new Set(ids).size).toBe(handler.routes.length);
    expect(JSON.stringify(document)).not.toMatch(/secret|doorCode|deletedAt/);
  },
);

test.each([
  [
    /cannot withhold a key/,
    (_, member) => Access({ read: () => true })(...member("id")),
  ],
  [
    /takes a function as read or write/,
    (_, member) => Access({ read: undefined })(...member("title")),
  ],
  [
    /takes a function as read or write/,
    (_, member) => Access({ reads: () => true })(...member("title")),
  ],
  [
    /a rule for writing has no effect/,
    (_, member) => Access({ write: () => true })(...member("id")),
  ],
  [
    /belongs on a column/,
    (_, member) => SetByServer({ value: () => 1 })(...member("shout")),
  ],
])("a rule that could not hold stops the start: %s", async (message, more) => {
  await expect(handlerFor(notes(more))).rejects.toThrow(message);
});

test.each([
  [/must give true or false/, Access({ write: () => ({ owner: 1 }) })],
  [
    /must give text, and gave undefined/,
    SetByServer({ value: () => undefined }),
  ],
])(
  "a rule that gives something else is the server's fault: %s",
  async (message, decorator) => {
    const errors = [];
    const handler = await handlerFor(
      notes((_, member) => decorator(...member("title"))),
      { options: { onError: (error) => errors.push(error) } },
    );
    expect(
      (await send(handler, "/note", posting('{"title":"a"}'))).status,
    ).toBe(500);
    expect(errors[0].message).toMatch(message);
  },
);
