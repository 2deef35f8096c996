import { once } from "node:events";
import { request } from "node:http";
import { Validator } from "@seriousme/openapi-schema-validator";
import { auditServer } from "graphql-http";
import {
  afterAll,
  beforeAll,
  describe,
  expect,
  onTestFinished,
  test,
} from "vitest";
import { Project } from "../../../dev/support/project";
import { startServe } from "../../../dev/support/runningServer";
import { testProject } from "../../../dev/support/testProject";

const SDL = "type Node { id: ID! parent: Node } type Query { hello: String }";

/** `fetch` would not send another Host. */
async function statusOf(url, headers, method = "GET") {
  const [response] = await once(
    request(url, { headers, method }).end(),
    "response",
  );
  return response.resume().statusCode;
}

describe("with no flags", () => {
  const project = new Project({ "s.graphql": SDL });
  let api;
  beforeAll(async () => void (api = await startServe(project, "s.graphql")));
  afterAll(async () => {
    await api.stop();
    project.remove();
  });

  test("passes the audit of graphql-http", async () => {
    const results = await auditServer({ url: `${api.url}/graphql` });
    expect(results.length).toBeGreaterThan(50);
    expect(
      results
        .filter(({ status }) => status !== "ok")
        .map(({ name, reason }) => `${name}: ${reason}`),
    ).toEqual([]);
  });

  test("says which fields it cannot answer, at the start and when asked", async () => {
    expect(api.greeting).toMatch(
      /s.graphql:1:\d+: warning inexpressible: Query.hello needs a resolver/,
    );
    expect(await api.code("{ hello }")).toBe("NOT_IMPLEMENTED");
  });

  test("has a valid OpenAPI document, and a page that loads nothing from elsewhere", async () => {
    const document = await (await fetch(`${api.url}/openapi.json`)).json();
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(
      await statusOf(
        api.url + document.servers[0].url + Object.keys(document.paths)[0],
      ),
    ).toBe(200);
    const page = await fetch(api.url);
    expect(page.headers.get("content-security-policy")).toMatch(
      /^default-src 'none'/,
    );
    expect(await page.text()).not.toMatch(/https?:|src=/);
  });

  test.each([
    "/",
    "/graphql?query={nodesCount}",
    "/api/nodes",
    "/openapi.json",
  ])("%s refuses a foreign Host or Origin", async (path) => {
    expect(api.url).toMatch(/^http:..127.0.0.1:/);
    const headers = [
      { host: "localhost:1" },
      { origin: api.url },
      { host: "example.test" },
      { host: "localhost.example.test" },
      { origin: "http://localhost:1" },
      { origin: "null" },
    ];
    expect(
      await Promise.all(headers.map((each) => statusOf(api.url + path, each))),
    ).toEqual([200, 200, 403, 403, 403, 403]);
  });

  const doubling = Array.from(
    { length: 30 },
    (_, n) => `fragment f${n} on Node { id ...f${n + 1} ...f${n + 1} }`,
  ).join(" ");
  test.each([
    [
      "a large body",
      `{ nodesCount } #${"x".repeat(2 ** 20)}`,
      "LIMIT_EXCEEDED",
    ],
    [
      "a deep query",
      `{ nodes ${"{ parent ".repeat(11)}{ id }${"}".repeat(12)}`,
      "LIMIT_EXCEEDED",
    ],
    ["one too deep to parse", "{ a ".repeat(50_000), "LIMIT_EXCEEDED"],
    [
      "fragments that double",
      `{ nodes { ...f0 } } ${doubling}`,
      "LIMIT_EXCEEDED",
    ],
    [
      "a cycle of fragments",
      "{ nodes { ...a } } fragment a on Node { ...a }",
      "GRAPHQL_VALIDATION_FAILED",
    ],
    ["bad syntax", "{", "GRAPHQL_PARSE_FAILED"],
    [
      "a missing variable",
      "query ($id: ID!) { node(id: $id) { id } }",
      "BAD_USER_INPUT",
    ],
  ])("refuses %s", async (_, query, code) => {
    expect(await api.code(query)).toBe(code);
  });

  test("a taken port is one clear error", () => {
    const { status, stderr } = project.run(
      "serve",
      "s.graphql",
      "--port",
      new URL(api.url).port,
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("the port is taken"),
    ]);
  });
});

test("--host, --cors and --limit open what they name", async () => {
  const flags =
    "--host 127.0.0.1,api.test --cors http://app.test/ --limit pageSize=2 --limit queryDepth=2";
  const api = await startServe(
    testProject({ "s.graphql": SDL }),
    "s.graphql",
    ...flags.split(" "),
  );
  onTestFinished(api.stop);
  const headers = [
    { host: "api.test" },
    { origin: "http://app.test" },
    { host: "app.test" },
    { origin: "http://api.test" },
  ];
  expect(
    await Promise.all(headers.map((each) => statusOf(api.url, each))),
  ).toEqual([200, 200, 403, 403]);
  const preflight = await fetch(`${api.url}/graphql`, {
    method: "OPTIONS",
    headers: {
      origin: "http://app.test",
      "access-control-request-headers": "content-type",
    },
  });
  expect(Object.fromEntries(preflight.headers)).toMatchObject({
    "access-control-allow-origin": "http://app.test",
    "access-control-allow-headers": "content-type",
    "access-control-expose-headers": expect.stringContaining("ETag"),
  });
  const queries = [
    "{ nodes(take: 2) { id } }",
    "{ nodes(take: 3) { id } }",
    "{ nodes { parent { id } } }",
  ];
  expect(await Promise.all(queries.map((query) => api.code(query)))).toEqual([
    undefined,
    "LIMIT_EXCEEDED",
    "LIMIT_EXCEEDED",
  ]);
  expect(await api.stop()).toBe(0);
});

test.each([
  [
    'type A @Authorized(roles: ["x"]) { id: ID! }',
    /s.graphql:1:9: error unplaced-guard/,
  ],
  ["type A { id: ID! b: Int @auth }", /s.graphql:1:26: error unplaced-guard/],
  [
    'type A @crud(scope: "mine") { id: ID! }',
    /names the scope mine, which the imports map does not have/,
  ],
  ["type Query { a: Int }", /no table to serve/],
])("does not serve %s", (sdl, message) => {
  const { status, stderr } = testProject({ "s.graphql": sdl }).run(
    "serve",
    "s.graphql",
    "--port",
    "0",
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});
