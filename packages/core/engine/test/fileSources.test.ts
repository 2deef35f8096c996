import { schemaToJS } from "@schemawright/schema";
import { expect, onTestFinished, test, vi } from "vitest";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { testProject } from "../../../dev/support/testProject";
import { MODEL, modelIn, SDL, withoutLayout } from "./sample";

test("#import brings in whole files, each once, also in a circle", async () => {
  const [first, second] = [
    SDL.slice(0, SDL.indexOf("input By")),
    SDL.slice(SDL.indexOf("input By")),
  ];
  const project = testProject({
    "a.graphql": `#import "./parts/b.graphql"\r\n# import * from 'parts/b.graphql';\r\n${first}`,
    "parts/b.graphql": `# import * from "../a.graphql"\n${second}`,
  });
  const { __comments, ...model } = await modelIn(project, "a.graphql");
  expect(Object.keys(model)).toEqual(Object.keys(MODEL));
  expect(model.Book).toEqual(MODEL.Book);
  expect((await mustRunIn(project, "sdl", "a.graphql")).stdout).not.toContain(
    "parts/b",
  );
});

test("an import by name takes what that needs, and gives way to the importer's own types", async () => {
  const project = testProject({
    "app.graphql":
      '# import Post, Query.feed from "./db.graphql"\ntype User { name: String }',
    "db.graphql": `# import Tag from "./tags.graphql"
      type Query { feed: [Item], users: [Secret] }
      type User { name: String, password: String }
      type Post { by: User, tag: Tag @cost }
      interface Item { id: ID } type Ad implements Item { id: ID }
      type Secret { a: Int } directive @cost on FIELD_DEFINITION`,
    "tags.graphql": "enum Tag { A } enum Unused { B }",
  });
  expect(withoutLayout(await modelIn(project, "app.graphql"))).toEqual(
    withoutLayout(
      schemaToJS(`type User { name: String } type Query { feed: [Item] } type Post { by: User, tag: Tag @cost }
      interface Item { id: ID } type Ad implements Item { id: ID } directive @cost on FIELD_DEFINITION enum Tag { A }`),
    ),
  );
});

test("an import of nothing is reported at its line, and one in a description is text", async () => {
  const project = testProject({
    "a.graphql":
      '"""\n#import "./b.graphql"\n"""\nscalar A\n#import "./gone.graphql"',
    "b.graphql": "scalar B",
    "c.graphql": '\n  # import C from "./b.graphql"',
  });
  const { stdout, stderr } = await mustRunIn(project, "json", "a.graphql");
  expect([JSON.parse(stdout).B, stderr]).toEqual([
    undefined,
    expect.stringContaining("a.graphql:5:1: warning missing-input"),
  ]);
  expect((await runIn(project, "json", "c.graphql")).stderr).toContain(
    "c.graphql:2:3: error unknown-type: b.graphql does not define C.",
  );
});

test.each([
  [
    "app/.graphqlrc.yml",
    "schema:\n  - ${FOLDER}/*.graphql\n  - '!**/old.graphql'\ndocuments: x",
  ],
  [
    "app/.graphqlrc",
    '{ "projects": { "a": { "schema": "${UNSET:sdl}/s.graphql" } } }',
  ],
  ["app/.graphqlconfig", '{ "schemaPath": "sdl/s.graphql" }'],
  [
    "app/graphql.config.ts",
    'export default { schema: [{ "sdl/s.graphql": {} }] as object[] };',
  ],
  ["app/package.json", '{ "graphql": { "schema": "sdl/s.graphql" } }'],
])("%s leads to its schema", async (name, text) => {
  vi.stubEnv("FOLDER", "sdl");
  onTestFinished(() => vi.unstubAllEnvs());
  const project = testProject({
    [name]: text,
    "app/sdl/s.graphql": SDL,
    "app/sdl/old.graphql": "scalar Old",
  });
  expect(await modelIn(project, name)).toEqual(MODEL);
});

test("init makes a job of each project, and a command asks which is meant", async () => {
  const project = testProject({
    ".graphqlrc.yml":
      "projects:\n  shop: { schema: a.graphql }\n  admin: { schema: b.ts }",
    "a.graphql": "type A { a: Int }",
    "b.ts": "gql`type B { b: Int }`",
  });
  expect((await runIn(project, "json", ".graphqlrc.yml")).stderr).toContain(
    "Name one of its projects: shop, admin.",
  );
  await mustRunIn(project, "init");
  project.mustRun("generate");
  expect(project.list("generated")).toEqual([
    "admin/B.ts",
    "admin/index.ts",
    "shop/A.ts",
    "shop/index.ts",
  ]);
});

test.each([
  [
    ".graphqlrc.yml",
    "schema:\n  - http://127.0.0.1:1:\n      headers: { a: s3cret\n",
    "not valid YAML",
  ],
  [".graphqlrc.yml", "schema: ${UNSET}", "UNSET is not set"],
  [
    "schemawright.config.json",
    '{ "headers": { "a": "s3cret", } }',
    "not valid JSON",
  ],
  [
    "schemawright.config.json",
    '{ "headers": { "a": s3cret } }',
    "not valid JSON",
  ],
])(
  "a broken %s is explained without its headers",
  async (name, text, words) => {
    const { stderr } = await runIn(
      testProject({ [name]: text }),
      ...(name.startsWith(".") ? ["json", name] : ["generate"]),
    );
    expect(stderr).toContain(words);
    expect(stderr).not.toContain("s3cret");
  },
);

test("an import may have a comment, and one that merges two types says so", async () => {
  const project = testProject({
    "a.graphql":
      '# import * from "./b.graphql" # why\ntype User { name: String }',
    "b.graphql": "type User { password: String }",
  });
  const { stdout, stderr } = await mustRunIn(project, "sdl", "a.graphql");
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("password"),
    expect.stringContaining("Both files define User"),
  ]);
});

test("a schema block that two inputs have is written once", async () => {
  const sdl = '"Ours"\nschema {\n  query: Root\n}\n';
  const project = testProject({ "a.graphql": sdl, "b.graphql": sdl });
  expect((await mustRunIn(project, "sdl", ".")).stdout).toBe(sdl);
});

test.each([
  "127.0.0.1:1/g?key=s3cret",
  "ws://me:s3cret@127.0.0.1:1/g",
  "me:s3cret@localhost/g",
])("the mistyped URL %s is not repeated", async (input) => {
  expect((await runIn(testProject(), "sdl", input)).stderr).toBe(
    "error missing-input: An input looks like a URL, but does not start with http:// or https://.\n\nStopped by 1 error.\n",
  );
});
