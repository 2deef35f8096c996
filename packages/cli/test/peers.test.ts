// These reach the npm registry, through npm's cache where it can.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { emptyProject, packed, run } from "../../dev/support/installing";
import { fixture, repository, succeeded } from "../../dev/support/project";
import { startProgram } from "../../dev/support/runningServer";

const manifestIn = (...folders) =>
  JSON.parse(readFileSync(join(...folders, "package.json"), "utf8"));

// The API has no use for React.
const { react: _, ...RANGES } = manifestIn(repository).peerDependencies;
const CLI = "node_modules/.bin/schemawright";

const forEachPeer = (valueOf) =>
  Object.fromEntries(
    Object.entries(RANGES).map(([name, range]) => [name, valueOf(name, range)]),
  );

const versionsIn = (root) =>
  forEachPeer((name) => manifestIn(root, "node_modules", name).version);

const byVersion = (a, b) => a.localeCompare(b, "en", { numeric: true });

/** `^16.2 || ^17` gives 16.2.0. */
const lowestOf = (range) =>
  range
    .match(/\d+(\.\d+)*/g)
    .map((floor) => `${floor}.0.0`.split(".").slice(0, 3).join("."))
    .sort(byVersion)[0];

function install(peers, ...flags) {
  const project = emptyProject({
    "package.json": JSON.stringify({ type: "module", dependencies: peers }),
  });
  cpSync(fixture("peers"), project.root, { recursive: true });
  run(
    project.root,
    "npm",
    "install",
    ...flags,
    packed().tarball,
    "class-transformer",
    "sql.js",
  );
  return project;
}

const refusalsOf = (validationErrors) =>
  Object.entries(validationErrors ?? {}).flatMap(([path, errors]) =>
    errors.map(
      ({ property, constraints }) =>
        `${path} ${property} ${Object.keys(constraints)}`,
    ),
  );

async function assertGraphql(api) {
  const failureOf = async (...request) => {
    const { code, validationErrors } =
      (await api.send(...request)).errors?.[0].extensions ?? {};
    return [code, ...refusalsOf(validationErrors)];
  };
  const create = (input) =>
    `mutation { createAuthor(input: ${input}) { id name } }`;

  expect(await api.data(create('{ name: "Ann" }'))).toEqual({
    createAuthor: { id: 1, name: "Ann" },
  });
  await api.data(
    create(`{ name: "Bob", home: { city: "Oslo" }, books: [
      { title: "Atlas", pages: 10 }, { title: "Beowulf", pages: 30 }, { title: "Pearl", pages: 20 }
    ] }`),
  );
  expect(
    await api.data(
      "{ books(where: { pages: { gt: 10 } }, orderBy: [{ title: DESC }]) { title author { name home { city } } } }",
    ),
  ).toEqual({
    books: ["Pearl", "Beowulf"].map((title) => ({
      title,
      author: { name: "Bob", home: { city: "Oslo" } },
    })),
  });
  expect(
    await api.data(
      "mutation { updateBook(id: 1, input: { pages: 11 }) { title pages } }",
    ),
  ).toEqual({
    updateBook: { title: "Atlas", pages: 11 },
  });

  await api.data("mutation { deleteBook(id: 2) }");
  expect(
    await api.data("{ book(id: 2) { id } author(id: 2) { books { id } } }"),
  ).toEqual({
    book: null,
    author: { books: [{ id: 1 }, { id: 3 }] },
  });

  const as = (user) => [undefined, { "x-user": user }];
  const note = "mutation { createNote(input: { owner: 1 }) { id } }";
  await api.data(note, ...as(1));
  expect([
    await api.data("{ notesCount }", ...as(1)),
    await api.data("{ notesCount }", ...as(2)),
    await failureOf(note, ...as(2)),
    await failureOf("mutation { deleteNote(id: 1) }", ...as(2)),
  ]).toEqual([
    { notesCount: 1 },
    { notesCount: 0 },
    ["FORBIDDEN"],
    ["NOT_FOUND"],
  ]);

  expect([
    await failureOf(create('{ name: "Cy", email: "nope" }')),
    await failureOf(create('{ name: "Di", books: [{ title: "X" }] }')),
    await failureOf(create('{ name: "Ed", home: { city: "X" } }')),
    await failureOf(
      "mutation { updateBook(id: 1, input: { pages: 0 }) { id } }",
    ),
    await failureOf(create('{ name: "Ann" }')),
  ]).toEqual([
    ["BAD_USER_INPUT", "author email isEmail"],
    ["BAD_USER_INPUT", "books[0] title minLength"],
    ["BAD_USER_INPUT", "author home.city minLength"],
    ["BAD_USER_INPUT", "book pages min"],
    ["CONFLICT"],
  ]);

  const keyed = (name) => [
    create(`{ name: "${name}" }`),
    undefined,
    { "idempotency-key": "k" },
  ];
  const first = await api.data(...keyed("Flo"));
  expect([
    await api.data(...keyed("Flo")),
    await failureOf(...keyed("Gus")),
    await api.data("{ authorsCount }"),
  ]).toEqual([first, ["KEY_REUSED"], { authorsCount: 3 }]);
}

async function assertServe(api) {
  await assertGraphql(api);
  const deep = `{ books { ${"author { books { ".repeat(6)} id ${"} } ".repeat(7)}`;
  expect(
    await Promise.all(
      [
        "{ unwritten }",
        deep,
        "{",
        "{ books { ...a } } fragment a on Book { ...a }",
      ].map((query) => api.code(query)),
    ),
  ).toEqual([
    "NOT_IMPLEMENTED",
    "LIMIT_EXCEEDED",
    "GRAPHQL_PARSE_FAILED",
    "GRAPHQL_VALIDATION_FAILED",
  ]);
}

async function assertRest({ url }) {
  async function send(line, body, headers) {
    const [method, path] = line.split(" ");
    const response = await fetch(`${url}/api${path}`, {
      method,
      headers: { "content-type": "application/json", ...headers },
      ...(body && { body: JSON.stringify(body) }),
    });
    const text = await response.text();
    expect(response.headers.get("content-type"), `${line}: ${text}`).toMatch(
      /json/,
    );
    return {
      status: response.status,
      headers: response.headers,
      body: JSON.parse(text),
    };
  }
  const idsOf = async (...request) =>
    (await send(...request)).body.items.map(({ id }) => id);
  async function failureOf(...request) {
    const { status, body } = await send(...request);
    const { code, validationErrors } = body["@context"];
    return [status, code, ...refusalsOf(validationErrors)];
  }

  expect(await send("POST /authors", { name: "Ann" })).toMatchObject({
    status: 200,
    body: { id: 1, name: "Ann" },
  });
  await send("POST /authors", {
    name: "Bob",
    books: [
      { title: "Atlas", pages: 10 },
      { title: "Beowulf", pages: 30 },
      { title: "Pearl", pages: 20 },
    ],
  });
  expect(
    await idsOf("GET /books?pages>=10&title;contains=e&orderBy=title:desc"),
  ).toEqual([3, 2]);
  const updated = await send("PATCH /books/1?unknown=1", { pages: 11 });
  expect(updated.body).toMatchObject({
    title: "Atlas",
    pages: 11,
    author: "/api/authors/2",
  });
  expect(updated.headers.get("x-path")).toBe("/api/books/1");

  await send("DELETE /books/2?softDelete=true");
  expect(await idsOf("GET /authors/2/books")).toEqual([1, 3]);
  await send("PUT /books/2/restore");
  expect(await idsOf("GET /authors/2/books")).toEqual([1, 2, 3]);

  await send("POST /notes", { owner: 1 }, { "x-user": 1 });
  expect([
    await idsOf("GET /notes", undefined, { "x-user": 1 }),
    await idsOf("GET /notes", undefined, { "x-user": 2 }),
    await failureOf("POST /notes", { owner: 1 }, { "x-user": 2 }),
    await failureOf("DELETE /notes/1", undefined, { "x-user": 2 }),
  ]).toEqual([[1], [], [403, "forbidden"], [404, "not-found"]]);

  expect([
    await failureOf("POST /authors", { name: "Cy", email: "nope" }),
    await failureOf("POST /authors", { name: "Di", books: [{ title: "X" }] }),
    await failureOf("POST /authors", { name: "Ed", home: { city: "X" } }),
    await failureOf("PATCH /books/1", { pages: 0 }),
    await failureOf("POST /authors", { name: "Ann" }),
  ]).toEqual([
    [400, "invalid-input", "author email isEmail"],
    [400, "invalid-input", "books[0] title minLength"],
    [400, "invalid-input", "author home.city minLength"],
    [400, "invalid-input", "book pages min"],
    [409, "conflict"],
  ]);

  const keyed = (name) => [
    "POST /authors",
    { name },
    { "idempotency-key": "k" },
  ];
  const first = await send(...keyed("Flo"));
  const again = await send(...keyed("Flo"));
  expect([
    again.body,
    again.headers.get("idempotent-replayed"),
    await failureOf(...keyed("Gus")),
    await idsOf("GET /authors"),
  ]).toEqual([first.body, "true", [422, "key-reused"], [1, 2, first.body.id]]);
}

/** Each front has a process of its own, since making REST routes changes the validators for GraphQL too. */
async function assertApi(project) {
  const stdoutOf = (line) =>
    succeeded(project.node([CLI, ...line.split(" ")])).stdout;
  stdoutOf(
    "generate schema.graphql --out . --layout single-file --dialect sqlite --imports-map map.mjs --preset typeorm,class-validator,crud",
  );
  project.write({
    "api.graphql": stdoutOf("sdl schema.graphql"),
    "index.js": ts.transpile(project.read("index.ts"), {
      module: ts.ModuleKind.ESNext,
      target: ts.ScriptTarget.ES2022,
      experimentalDecorators: true,
      useDefineForClassFields: false,
    }),
  });

  const fronts = {
    serve: assertServe,
    graphql: assertGraphql,
    express: assertRest,
    koa: assertRest,
  };
  async function check([front, assertFront]) {
    const api = await startProgram(
      project,
      front === "serve"
        ? `${CLI} serve schema.graphql --port 0 --imports-map map.mjs`.split(
            " ",
          )
        : ["application.mjs", front],
    );
    await assertFront(api).finally(api.stop);
  }
  // Every server has stopped before a failure is thrown.
  const results = await Promise.allSettled(Object.entries(fronts).map(check));
  for (const [index, { reason: cause }] of results.entries())
    if (cause)
      throw new Error(`${Object.keys(fronts)[index]} fails.`, {
        cause,
      });
}

function assertTypes(project) {
  const run = (document) => {
    project.write({ "all.graphql": document });
    const flags = "--documents all.graphql --resolvers --out gql".split(" ");
    return project.node([CLI, "types", "schema.graphql", ...flags]);
  };
  succeeded(run("query All($take: Int = 1) { books(take: $take) { pages } }"));
  expect(project.read("gql/graphql.ts")).toContain("pages: number | null");
  expect(run("{ books { removedAt } }").stderr).toContain(
    "all.graphql:1:11: error invalid-document",
  );
}

test("the API works beside the lowest version of each peer", async () => {
  const lowest = forEachPeer((_, range) => lowestOf(range));
  const project = install(lowest);
  expect(versionsIn(project.root)).toEqual(lowest);
  await assertApi(project);
  assertTypes(project);
}, 600_000);

test("the API works beside the highest version of each peer that this Node runs", async () => {
  // Within a range, npm takes the highest version whose `engines` allow this Node.
  const project = install(RANGES, "--engine-strict");
  const [installed, ours] = [project.root, repository].map(versionsIn);
  // A stale cache, or a peer that holds another back, would give an older one than we develop with.
  expect(installed).toEqual(
    forEachPeer((name) => [installed[name], ours[name]].sort(byVersion)[1]),
  );
  await assertApi(project);
  assertTypes(project);
}, 600_000);
