import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { limits } from "@schemawright/diagnostics";
import { buildSchema, graphql } from "graphql";
import { expect, onTestFinished, test, vi } from "vitest";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { testProject } from "../../../dev/support/testProject";
import { MODEL, modelIn, SDL } from "./sample";

const schema = buildSchema(SDL);
const SECRET = ["--header", "Authorization: Bearer s3cret"];
const answer = async (source) => [200, await graphql({ schema, source })];

/** `respond` gives a status, a body and headers. */
async function serve(respond = answer) {
  const seen = [];
  const server = createServer(async (request, response) => {
    seen.push(request.headers);
    const [status, body = "", headers] = await respond(
      JSON.parse(await text(request)).query,
      request,
    );
    response
      .writeHead(status, headers)
      .end(typeof body === "string" ? body : JSON.stringify(body));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void (server.close(), server.closeAllConnections()));
  return { url: `http://127.0.0.1:${server.address().port}/graphql`, seen };
}

test("a server gives the model of its schema, and gets every header", async () => {
  const { url, seen } = await serve();
  expect(
    await modelIn(testProject(), url, ...SECRET, "--header", "X-Team: a: b"),
  ).toEqual(MODEL);
  expect(seen).toMatchObject([
    { authorization: "Bearer s3cret", "x-team": "a: b" },
  ]);
});

test("flags add to the headers of a config, for every kind of job and from any folder", async () => {
  const { url, seen } = await serve();
  const jobs = [
    { input: url, out: "model", headers: { a: "1", b: "1" } },
    { kind: "operations", input: ".graphqlrc.json", out: "operations" },
  ];
  const project = testProject({
    "app/schemawright.config.json": JSON.stringify({ jobs }),
    "app/.graphqlrc.json": JSON.stringify({
      schema: { [url]: { headers: { a: "${UNSET:3}" } } },
    }),
  });
  const args = [
    "generate",
    "-c",
    "app/schemawright.config.json",
    "--header",
    "B: 2",
  ];
  await mustRunIn(project, ...args);
  await mustRunIn(project, ...args, "--job", "classes", "--check", url);
  expect(seen.map(({ a, b }) => a + b)).toEqual(["12", "32", "12"]);
  expect(project.list("app")).toEqual(
    expect.arrayContaining([
      "model/Book.ts",
      "operations/queries/book.graphql",
    ]),
  );
});

test("a server that lacks a later addition gives all that it has", async () => {
  const { url } = await serve(async (query) => {
    if (query.includes("isOneOf"))
      return [400, { errors: [{ message: 'Cannot query field "isOneOf".' }] }];
    return [
      200,
      JSON.stringify((await answer(query))[1]).replace(
        '"name":"isOneOf"',
        '"name":"other"',
      ),
    ];
  });
  expect(await modelIn(testProject(), url)).toEqual({
    ...MODEL,
    By: { ...MODEL.By, directives: {} },
  });
});

test("one that takes only the oldest query is read, with a warning", async () => {
  const { url } = await serve((query) =>
    /isRepeatable|__type\(/.test(query)
      ? [200, { errors: [{ message: "No." }] }]
      : answer(query),
  );
  const { stdout, stderr } = await mustRunIn(testProject(), "json", url);
  expect([JSON.parse(stdout).Query, stderr]).toEqual([
    MODEL.Query,
    expect.stringContaining("only the oldest"),
  ]);
});

test("headers follow a redirect within the origin, and never one to another or back", async () => {
  const other = await serve(() => [
    307,
    "",
    { location: first.url.replace("graphql", "last") },
  ]);
  const first = await serve((query, { url }) =>
    url === "/last"
      ? answer(query)
      : [
          url === "/graphql" ? 301 : 308,
          "",
          { location: url === "/graphql" ? "/next" : other.url },
        ],
  );
  expect(
    await modelIn(testProject(), first.url, ...SECRET, "--header", "X-Key: k"),
  ).toEqual(MODEL);
  expect(
    [...first.seen, ...other.seen].map((headers) =>
      [headers.authorization, headers["x-key"]].join(),
    ),
  ).toEqual(["Bearer s3cret,k", "Bearer s3cret,k", ",", ","]);
});

test.each([
  [
    "wants credentials",
    (_, { headers }) => [
      401,
      { message: `Bad token ${headers.authorization}` },
    ],
  ],
  [
    'a web page (200, "Sign in',
    (_, { url }) => [200, `<!doctype html><title>Sign in ${url}</title>`],
  ],
  [
    "introspection turned off",
    () => [
      400,
      { errors: [{ message: "GraphQL introspection is not allowed" }] },
    ],
  ],
  ["introspection turned off", () => [200, { data: { __schema: null } }]],
  ["(502) is not GraphQL", () => [502, "Bad gateway"]],
  ["more than 5 times", () => [302, "", { location: "/graphql" }]],
  ["input size limit", () => [200, " ".repeat(limits.inputSize + 1)]],
])(
  "a failure is explained, without a credential: %s",
  async (words, respond) => {
    const { url } = await serve(respond);
    const address = `${url.replace("//", "//me:s3cret-word@")}?key=s3cret-key`;
    const { status, stdout, stderr } = await runIn(
      testProject(),
      "generate",
      address,
      "--out",
      "out",
      "--json",
      ...SECRET,
    );
    expect([status, JSON.parse(stdout).diagnostics]).toEqual([
      1,
      [
        expect.objectContaining({
          message: expect.stringContaining(words),
          location: { file: url },
        }),
      ],
    ]);
    expect(stdout + stderr).not.toContain("s3cret");
  },
);

test("a server that never answers meets the time limit", async () => {
  const clock = new AbortController();
  const timeout = vi
    .spyOn(AbortSignal, "timeout")
    .mockReturnValue(clock.signal);
  onTestFinished(() => timeout.mockRestore());
  const { url } = await serve(() => new Promise(() => clock.abort()));
  expect((await runIn(testProject(), "json", url)).stderr).toContain(
    "time limit of 30 seconds",
  );
  expect(timeout).toHaveBeenCalledWith(30_000);
});

test.each([
  ["--header", "Bearer s3cret"],
  ["--header", "Authorization:", "s3cret"],
  ["--header", "A: s3cret\nB: 1"],
  ["--headers=A: s3cret"],
])(
  "a header that is badly written is refused and not repeated: %s %j",
  async (...flags) => {
    const { url, seen } = await serve();
    const { status, stderr } = await runIn(testProject(), "sdl", url, ...flags);
    expect([status, stderr.includes("s3cret"), seen]).toEqual([2, false, []]);
  },
);
