// Small requests for huge responses, to a server with little memory.
import { afterAll, beforeAll, expect, test } from "vitest";
import { cli, Project } from "../../../dev/support/project";
import { startProgram } from "../../../dev/support/runningServer";

const SHOWN = '@Groups(operations: ["all"]) @MaxDepth(depth: 3)';
const SCHEMA = `
  type Doc @crud { id: Int! pages: [Page!]! parts: [Part!]! ${SHOWN} }
  type Part @crud { id: Int! doc: Doc body: String @Groups(operations: ["all"]) cover: Cover }
  type Cover { text: String }
  type Page @crud { id: Int! doc: Doc ${SHOWN} other: Other }
  type Other @crud { id: Int! }`;

const WIDE = "x".repeat(400_000);
const aliases = (length, field) =>
  Array.from({ length }, (_, at) => `a${at}: ${field}`).join(" ");

let project, api;
beforeAll(async () => {
  project = new Project({ "schema.graphql": SCHEMA });
  api = await startProgram(project, [
    "--max-old-space-size=256",
    cli,
    "serve",
    "--port",
    "0",
    "schema.graphql",
  ]);
  const pages = Array.from({ length: 1000 }, (_, id) => ({ id }));
  await api.data(
    "mutation ($input: DocCreateInput!) { createDoc(input: $input) { id } }",
    {
      input: {
        id: 1,
        pages,
        parts: [{ id: 1, body: WIDE, cover: { text: WIDE } }],
      },
    },
  );
});
afterAll(async () => (await api?.stop(), project.remove()));

test.each([
  [
    "a wide row in 1,000 places",
    "{ pages(take: 1000) { doc { parts { body } } } }",
  ],
  ["a wide column under aliases", `{ parts { ${aliases(2000, "body")} } }`],
  [
    "a wide member of a JSON column under aliases",
    `{ parts { cover { ${aliases(2000, "text")} } } }`,
  ],
  [
    "a long alias on many rows",
    `{ docs { pages { ${"a".repeat(100_000)}: id } } }`,
  ],
  ["many root fields", `{ ${aliases(100, "part(id: 1) { body }")} }`],
  [
    "a long alias in the paths of many errors",
    `{ ${"a".repeat(300_000)}: pages(take: 1000) { doc { pages(take: -1) { id } } } }`,
  ],
  [
    "many relations that lead nowhere",
    `{ pages(take: 1000) { ${aliases(450, "other { id }")} } }`,
  ],
])("%s is too large", async (_, query) => {
  const { errors } = await api.send(query);
  expect(errors[0]).toMatchObject({
    message: expect.stringContaining("limits.responseBytes"),
    extensions: { code: "LIMIT_EXCEEDED" },
  });
});

test("a column that the query does not name does not count", async () => {
  const { pages } = await api.data(
    "{ pages(take: 1000) { doc { parts { id } } } }",
  );
  expect(pages).toHaveLength(1000);
});

test("as many relations as fit are answered", async () => {
  const { pages } = await api.data(
    `{ pages(take: 1000) { ${aliases(120, "other { id }")} } }`,
  );
  expect(Object.keys(pages[999])).toHaveLength(120);
});

test("REST counts a row as often as it shows it", async () => {
  expect(await api.rest("GET", "/pages?take=1000")).toMatchObject({
    status: 400,
    "@context": { code: "limit-exceeded" },
  });
  const { items } = await api.rest("GET", "/pages?take=2");
  expect(items.map(({ doc }) => doc.parts[0].body.length)).toEqual([
    400_000, 400_000,
  ]);
});
